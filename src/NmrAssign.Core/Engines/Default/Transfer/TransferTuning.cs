namespace NmrAssign.Engines.Default.Transfer;

/// <summary>
/// The constants of transfer and tracing that were chosen by trial. Lengths are in ppm of 1H; see <see cref="Move"/>.
/// </summary>
internal static class TransferTuning
{
    /// <summary>How far amides move.</summary>
    public static class Changes
    {
        /// <summary>How many ppm of 15N count as one of 1H: usually, and as the spread of its log.</summary>
        public const double UsualAspect = 5.5;
        public const double AspectSpread = 0.25;

        /// <summary>Between the changes of 1H and 15N, which a hydrogen bond moves the same way.</summary>
        public const double Correlation = 0.3;

        /// <summary>The scale of the picking error, which even a peak at rest has.</summary>
        public const double LeastScale = 0.005;

        // The normal prior on the mean of the residues' log scales.
        public const double UsualLogScale = -3.6;
        public const double UsualLogScaleSpread = 1.2;

        /// <summary>The standard deviation of a residue's log scale around that mean, were it alone.</summary>
        public const double ResidueSpread = 3;

        /// <summary>The precision of the difference between the log scales of neighbours in the sequence.</summary>
        public const double SequenceCoupling = 3;

        /// <summary>The same for all of a residue's neighbours in space together.</summary>
        public const double SpaceCoupling = 2;

        /// <summary>In ångström, between CA.</summary>
        public const double SpaceReach = 8;

        // The standard deviations of the priors on the drift.
        public const double OffsetSpread = 0.3;
        public const double SlopeSpread = 0.04;
        public const double GainSpread = 0.7;

        // The shifts at which the slope has no effect.
        public const double MiddleProton = 8.3;
        public const double MiddleNitrogen = 120;
    }

    /// <summary>Peaks that vanish, appear and overlap.</summary>
    public static class Presence
    {
        public const double UsualVanishedShare = 0.015;

        /// <summary>How many residues' worth of evidence that counts for.</summary>
        public const double GuessWeight = 200;

        /// <summary>The area of the H-N plane, in ppm squared, within which two amides give one peak.</summary>
        public const double MergingArea = 0.012;

        /// <summary>The factor on the odds that grouping gives a peak of being no backbone amide.</summary>
        public const double StrayFactor = 0.03;

        public const double LeastBackboneProbability = 1e-4;
    }

    /// <summary>For <see cref="OffsetSearch"/>.</summary>
    public static class Search
    {
        public const double Reach = 0.5;
        public const double CoarseStep = 0.03;
        public const double FineStep = 0.008;

        /// <summary>The scales at which a prior is compared with the peaks.</summary>
        public static readonly IReadOnlyList<double> Scales = [0.005, 0.012, 0.03, 0.06];

        /// <summary>How much wider the scale is that stands for chance.</summary>
        public const double ChanceFactor = 3.5;

        /// <summary>The share of amides that may have moved further than the scale.</summary>
        public const double MovedShare = 0.5;

        /// <summary>The log likelihood ratio that shows the prior to belong to the spectrum.</summary>
        public const double ClearEvidence = 5;
    }

    /// <summary>For <see cref="MatchSampler"/>.</summary>
    public static class Sampling
    {
        public const int CandidatesPerSite = 32;
        public const int RivalsPerSite = 5;
        public const int Chains = 4;
        public const int BurnIn = 120;
        public const int Sweeps = 250;

        /// <summary>The standard deviation of a proposed change to a residue's log scale.</summary>
        public const double LogScaleStep = 0.6;

        // The same for the drift. The offset's is a share of the typical scale.
        public const double OffsetStep = 0.15;
        public const double SlopeStep = 0.004;
        public const double GainStep = 0.05;
        public const double AspectStep = 0.08;
    }

    /// <summary>For <see cref="StripEvidence"/>.</summary>
    public static class Strips
    {
        /// <summary>How far a peak may lie from its amide, in line widths.</summary>
        public const double Reach = 0.8;

        /// <summary>The chance that an expected peak is there, and near to its prior shift.</summary>
        public const double MostDetection = 0.8;

        // The scale of a change, as a share of the nucleus's tolerance: before and at least after it is measured.
        public const double FirstScale = 0.6;
        public const double LeastScale = 0.15;

        /// <summary>How many matches' worth of evidence the first scale counts for.</summary>
        public const double GuessWeight = 5;

        /// <summary>The offset between the prior and a list is sought within so many tolerances.</summary>
        public const double OffsetReach = 7;
    }

    /// <summary>For <see cref="Track"/> and <see cref="PathSampler"/>.</summary>
    public static class Tracking
    {
        public const int Particles = 12;
        public const int SweepsPerList = 100;
        public const int BurnIn = 20;
        public const int Sweeps = 40;

        /// <summary>Among how many of the nearest peaks a single point of a path is moved.</summary>
        public const int PointChoices = 3;

        // How much of a surprise goes into a track's position, and into its velocity.
        public const double PositionGain = 0.9;
        public const double VelocityGain = 0.55;

        // A ligand moves a few peaks and leaves the typical one still: their share, and the scale of their first step.
        public const double MoverShare = 0.1;
        public const double MoverScale = 0.03;

        /// <summary>The step that a peak at rest seems to make, through the scatter of its position.</summary>
        public const double RestingStep = 0.004;

        /// <summary>The uncertainty of the next step, as a share of the last.</summary>
        public const double Acceleration = 0.22;

        /// <summary>The odds that a peak which is missing from one list is missing from the next.</summary>
        public const double StaysVanished = 0.5;

        /// <summary>The uncertainty that each list without a peak adds.</summary>
        public const double GapScale = 0.01;
    }

    /// <summary>For <see cref="TransferCalls"/>.</summary>
    public static class Calling
    {
        public const double LeastCalledProbability = 0.1;
        public const double LeastListedProbability = 0.02;

        public const double FactorPerAgreeingShift = 10;

        /// <summary>The factor on every probability, since the prior itself may hold errors.</summary>
        public const double PriorReliability = 0.995;
    }
}
