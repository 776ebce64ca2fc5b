namespace NmrAssign.Engines.Published.Match;

/// <summary>
/// The constants that the paper leaves open or that belong to our additions. All were chosen by trial.
/// </summary>
internal static class MatchTuning
{
    /// <summary>Which readings of a spin system become its degenerate states.</summary>
    public static class States
    {
        public const int MostPerSystem = 8;

        /// <summary>As a share of the probability of the likeliest reading.</summary>
        public const double LeastRelativeProbability = 0.03;
    }

    /// <summary>The windows of Equation 7, and the score of a connectivity, in log odds against chance.</summary>
    public static class Links
    {
        /// <summary>
        /// The least width of a window, in scales of the shared link model: about one step of a grid.
        /// </summary>
        public const double LeastWindowInScales = 2.2;

        /// <summary>The least that matching states score, however unlikely the states are.</summary>
        public const double LeastScore = 0.5;

        /// <summary>The score of neighbours that differ by more than a window.</summary>
        public const double Contradiction = -6;

        /// <summary>The floor of the measured scatter, as a share of the window.</summary>
        public const double LeastScatter = 0.06;

        /// <summary>In ppm, for CA, CB, C and HA. The paper gives windows only for the amide.</summary>
        public static readonly IReadOnlyList<double> UsualWindows = [0.3, 0.4, 0.2, 0.04];

        /// <summary>
        /// The range in ppm over which H, N, CA, CB, C and HA of unrelated but similar residues spread.
        /// </summary>
        public static readonly double[] ChanceRanges = [2, 14, 8, 8, 6, 1.4];
    }

    /// <summary>The sequence-specific score, and the total score that is built on it.</summary>
    public static class Scoring
    {
        /// <summary>The most that one shift adds to Z.</summary>
        public const double LargestTerm = 25;

        /// <summary>σ of Equation 14, in scales of the Student-t that is fitted to the deposited shifts.</summary>
        public const double SigmaPerScale = 1.225;

        /// <summary>What each degree of freedom earns in the total score, against which Z / 2 is set.</summary>
        public const double PerDegreeOfFreedom = 1;

        public const double LeastBackboneProbability = 0.01;

        /// <summary>
        /// An atom counts as observed in these data when more than this share of the systems show it.
        /// </summary>
        public const double ObservedShare = 0.25;
    }

    public static class Buffer
    {
        /// <summary>For each system that starts fragments.</summary>
        public const int MostFragmentsPerLength = 4;

        public const int MostPlacesPerFragment = 8;

        /// <summary>
        /// A place is given up once F falls below about 0.001; later residues could hardly restore it.
        /// </summary>
        public const double HopelessDeviate = 3;
    }

    public static class Optimisation
    {
        public const int ExtensionAttempts = 2;

        /// <summary>
        /// The range of the random term in each choice: options that score within it of the best can win.
        /// </summary>
        public const double Randomness = 4;

        /// <summary>How far an extension's score may fall below its best before the attempt ends.</summary>
        public const double LargestDrop = 8;
    }

    public static class Population
    {
        public const int TrialSize = 50;

        /// <summary>A shorter fragment fits too many places for its score to fix it.</summary>
        public const int ShortestAssignedFragment = 4;

        /// <summary>The best share of the population, from which parents are drawn.</summary>
        public const double ParentShare = 0.3;

        public const int LeastParents = 2;
        public const int ParentsPerChild = 4;
    }

    public static class Interventions
    {
        /// <summary>How many cycles without progress bring an intervention.</summary>
        public const int StalledCycles = 2;

        /// <summary>The share by which T of Equation 19 must fall to count as progress.</summary>
        public const double LeastProgress = 0.05;

        public const int MostPerRun = 2;
        public const double AssignmentThresholdStep = 0.25;
        public const double PermanentShareStep = 0.15;
        public const double LeastPermanentShare = 0.51;
    }

    public static class Review
    {
        /// <summary>The share that an accepted place must have of exp(score), summed over all open places.</summary>
        public const double LeastPlaceProbability = 0.6;

        /// <summary>The share of the elite that a reliable call needs.</summary>
        public const double ReliableShare = 0.9;

        public const int ShortestReliableFragment = 4;

        /// <summary>The lead in score that a reliable call needs over any other place, and over any rival.</summary>
        public const double ReliableLead = 3;
    }
}
