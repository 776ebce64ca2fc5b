namespace NmrAssign.Engines.Published.Garant;

/// <summary>The values that the paper leaves open and those of our extensions, all chosen by trial.</summary>
internal static class GarantTuning
{
    /// <summary>For <see cref="MutualInformation"/>.</summary>
    public static class Score
    {
        /// <summary>Our statistics give the scales of Student-t densities; this makes σ(a) of them.</summary>
        public const double DeviationsPerScale = 1.3;

        /// <summary>The least sweep width, in units of σp. It matters for a list with hardly any peaks.</summary>
        public const double LeastSweepWidth = 20;
    }

    /// <summary>For <see cref="LocalOptimization"/> and <see cref="PeakChoice"/>.</summary>
    public static class Local
    {
        /// <summary>The allowed range of an atom without a shift, in standard deviations σ(a).</summary>
        public const double AllowedDeviations = 3;

        /// <summary>How many mappings of equivalent peaks are drawn from the parents.</summary>
        public const int EquivalentDraws = 60;

        /// <summary>How many observed peaks are drawn for an expected one none of whose atoms has a shift.</summary>
        public const int BlindDraws = 60;

        /// <summary>After so many new atoms, another parent is asked first.</summary>
        public const int AtomsPerParent = 15;

        /// <summary>How many new atoms mapping may spread to from a peak of a poor atom.</summary>
        public const int AtomsPerReassignment = 4;

        /// <summary>How often <see cref="Extensions.TrialReassignment"/> picks out the poor atoms.</summary>
        public const int ReassignmentRounds = 2;
    }

    /// <summary>For <see cref="Extensions.ParentMixing"/> and <see cref="Extensions.Regrowth"/>.</summary>
    public static class Mixing
    {
        /// <summary>In σp: the half-width of the box in which the density of peaks is measured.</summary>
        public const double CrowdReach = 25;

        /// <summary>Taken off the information of every match, since a search that tries so many finds some.</summary>
        public const double MatchCost = 0.6;

        /// <summary>The factor on equation 8.</summary>
        public const double ShiftWeight = 1.5;

        /// <summary>The temperature of the Metropolis rule at T = 1. It goes with the root of T.</summary>
        public const double HeatAtOne = 5.5;

        public const int TrialsPerResidue = 7;

        // The shares of the trials. The rest assign some atoms of one residue anew.
        public const double InheritanceShare = 0.5;
        public const double ExchangeShare = 0.4;

        /// <summary>The share of the exchanges that move several residues.</summary>
        public const double StretchShare = 0.15;

        /// <summary>The share of the trials within one residue that swap two shifts.</summary>
        public const double SwapShare = 0.25;

        /// <summary>The most residues in a row that are exchanged.</summary>
        public const int LongestExchange = 4;

        /// <summary>How many residues compete to exchange their spin system with a given one.</summary>
        public const int PartnerDraws = 24;

        /// <summary>What a spin system of the same type is worth in that contest.</summary>
        public const double EquivalenceBonus = 5;

        /// <summary>Less likely peaks are not looked for in it.</summary>
        public const double LeastLinkProbability = 0.3;

        /// <summary>The allowed range of an atom, in standard deviations σ(a).</summary>
        public const double AllowedDeviations = 3.3;

        /// <summary>Two shifts of an atom that lie closer are the same.</summary>
        public const double AgreementInTolerances = 0.25;

        /// <summary>The most residues that are inherited in one piece.</summary>
        public const int LongestStretch = 10;

        /// <summary>How many of a freed atom's peaks are drawn in search of a well-anchored one.</summary>
        public const int PeakDraws = 6;

        /// <summary>How many of its peaks are looked for before it is left without a shift.</summary>
        public const int PeaksPerAtom = 2;
    }

    /// <summary>For <see cref="Extensions.FragmentGrowth"/>.</summary>
    public static class Growth
    {
        /// <summary>How many parents compete to be asked first about a residue.</summary>
        public const int TournamentSize = 3;

        /// <summary>The noise on the order of the residues, in units of the region score.</summary>
        public const double OrderNoise = 0.05;

        /// <summary>After so many atoms have come in by doubtful links, better regions get their turn.</summary>
        public const int MostDoubtfulAtoms = 3;

        /// <summary>A new link with this completeness is not doubtful.</summary>
        public const double SafeCompleteness = 0.65;

        /// <summary>An inherited link into a region that scores worse by no more than this is not doubtful.</summary>
        public const double SafeScoreDrop = 0.03;

        /// <summary>The share of the chain, by region score, that counts as its poorer part.</summary>
        public const double PoorerShare = 0.6;

        /// <summary>The chance that a link into the poorer part is chosen anew, and not inherited.</summary>
        public const double RenewalChance = 0.7;

        /// <summary>The most waiting peaks that are drawn in search of the most informative one.</summary>
        public const int MostQueueDraws = 12;
    }

    /// <summary>For <see cref="Extensions.StripChoice"/>.</summary>
    public static class Strips
    {
        /// <summary>
        /// The allowed range of an atom without a shift, in standard deviations σ(a). It is wide, since the rest of a
        /// strip tells an outlier from a mistake.
        /// </summary>
        public const double AllowedDeviations = 4.5;

        /// <summary>How many observed peaks are drawn for an expected one none of whose atoms has a shift.</summary>
        public const int BlindDraws = 24;

        /// <summary>A parent's mapping with this completeness is taken at once. One with less has to compete.</summary>
        public const double GoodCompleteness = 0.7;

        /// <summary>A link to a new amide with less completeness than this is not taken.</summary>
        public const double LeastLinkCompleteness = 0.45;

        // The terms of a candidate's cost, in units of the score.
        public const double CompletenessWeight = 100;
        public const double InheritanceBonus = 1;
        public const double CostNoise = 8;
    }

    /// <summary>For <see cref="Extensions.LookAhead"/>.</summary>
    public static class Completeness
    {
        /// <summary>The share that a peak loses for each squared deviation of its position.</summary>
        public const double PositionLoss = 0.03;

        /// <summary>The share that it loses for each squared deviation of a new shift from its statistics.</summary>
        public const double ShiftLoss = 0.12;

        /// <summary>Peaks with a lower q say too little about a residue's type to be worth looking for.</summary>
        public const double LeastTypingProbability = 0.6;
    }

    /// <summary>For <see cref="Extensions.RegionScores"/>.</summary>
    public static class Regions
    {
        /// <summary>The residues to either side that count. A misplaced fragment fits well, but is short.</summary>
        public const int Reach = 2;

        /// <summary>
        /// Equation 5 values a peak far above a shift's fit to its residue type, which alone tells a fragment's place.
        /// </summary>
        public const double TypeWeight = 5;

        /// <summary>The cap on half the squared deviation of one shift from its statistics.</summary>
        public const double WorstTypeMisfit = 5;
    }

    /// <summary>For <see cref="Extensions.Reliability"/>. A weight is a sum of the probabilities q.</summary>
    public static class Reliable
    {
        /// <summary>The share of an atom's expected weight that must be confirmed.</summary>
        public const double ShareOfAtom = 0.75;

        /// <summary>The share of the expected weight between two neighbouring residues that must be.</summary>
        public const double ShareOfLink = 0.6;

        /// <summary>The confirmed weight that an atom needs, however few peaks it has.</summary>
        public const double LeastWeight = 3;

        /// <summary>Shorter fragments fit other places as well.</summary>
        public const int FewestLinks = 5;

        /// <summary>Of the control run, which takes every other step of the schedule.</summary>
        public const int ControlGenerationsPerStep = 3;
    }
}
