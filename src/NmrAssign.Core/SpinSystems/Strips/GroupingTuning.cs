namespace NmrAssign.SpinSystems.Strips;

/// <summary>
/// The constants of strip grouping that were chosen by trial. Distances are in ppm unless their names say otherwise,
/// and heights are natural logs.
/// </summary>
internal static class GroupingTuning
{
    /// <summary>How far apart two amides must lie for a 2D spectrum to resolve them.</summary>
    public static class LineWidth
    {
        public const double H = 0.03;
        public const double N = 0.3;
    }

    /// <summary>What is assumed of a list before anything is measured.</summary>
    public static class Lists
    {
        public const double UsualScatterH = 0.006;
        public const double LeastScatterH = 0.003;
        public const double UsualScatterN = 0.06;
        public const double LeastScatterN = 0.03;

        /// <summary>Along a strip that shows no linking atom.</summary>
        public const double UsualScatterX = 0.1;
        public const double UsualToLeastScatterX = 3;
        public const double LeastSpanInScatters = 20;

        /// <summary>Peaks this close on every axis are one peak picked twice.</summary>
        public const double DuplicateInScatters = 0.5;
        public const double NoisePerStrip = 0.3;
        public const double StrayNoise = 5;
        public const double NoiseHeightScale = 1;
        public const double SignalHeightScale = 0.6;
    }

    /// <summary>For <see cref="SideLobes"/>. Scatters are the usual ones.</summary>
    public static class Lobes
    {
        public const double MostRelativeHeight = 0.4;
        public const double NearestInScatters = 2;
        public const double FarthestInScatters = 30;
        public const double ToleranceInScatters = 1.5;
        public const double StripWidthInScatters = 2;

        // How many of the flanking pairs must have one spacing.
        public const int LeastPairs = 6;
        public const double LeastShareAlike = 0.4;
    }

    /// <summary>For <see cref="RootCopies"/>.</summary>
    public static class Copies
    {
        /// <summary>Less likely readings do not speak for a second amide.</summary>
        public const double LeastShare = 1e-3;

        /// <summary>Nearer than so many line widths, two peaks at one shift are one signal picked twice.</summary>
        public const double SamePickWidths = 0.5;

        // How far apart, in resolutions, the two picks of one signal lie along the strip.
        public const double CloseReach = 0.5;
        public const double WideReach = 1;

        /// <summary>The share of a strip's peaks within the close reach from which the wide one is used.</summary>
        public const double MostlyRepeated = 0.75;

        // How many peaks of its own a root needs beside another, with and without its own 2D peak.
        public const int LeastPeaksWithAnchor = 1;
        public const int LeastPeaksWithoutAnchor = 2;
    }

    /// <summary>The first guesses at a list's properties, and their re-estimation.</summary>
    public static class Estimation
    {
        /// <summary>How many amides' worth of evidence a usual value counts for.</summary>
        public const double GuessWeight = 5;

        /// <summary>The share of the first strips that are taken to be residues.</summary>
        public const double ResidueShare = 0.85;

        /// <summary>Strips are centred on the very peaks that are measured, which hides some of the scatter.</summary>
        public const double ScatterInflation = 1.2;

        /// <summary>
        /// Detection rates start below the usual only where a list is short by more than this factor.
        /// </summary>
        public const double PeakCountAllowance = 1.1;
        public const double LeastDetection = 0.02;
        public const double MostDetection = 0.98;

        public const double FirstHeightScale = 0.5;
        public const double UsualHeightScale = 0.4;
        public const double LeastHeightScale = 0.25;
        public const double GlycineHeightScaleFactor = 1.5;

        /// <summary>How sure a peak's atom must be for the peak to vote on that atom's sign.</summary>
        public const double LeastPurity = 0.8;

        /// <summary>How many peaks' worth of evidence the guess at a sign counts for.</summary>
        public const double SignGuessWeight = 2;
        public const double RarestSign = 0.01;

        /// <summary>How far noise lies below the tallest peak of a typical strip.</summary>
        public const double FirstNoiseBelowTop = 1.3;

        /// <summary>The same, as the guess towards which later fits are drawn.</summary>
        public const double UsualNoiseBelowTop = 1;

        /// <summary>The share of a list's peaks that lie below the first guess at its noise floor.</summary>
        public const double FloorQuantile = 0.1;

        /// <summary>The steepest slope of the log odds of detection against strength that is tried.</summary>
        public const double MostDetectionSlope = 4;
        public const double DetectionSlopeStep = 0.25;

        public const double LeastNoiseHeightScale = 0.5;
        public const double LeastPositiveNoiseShare = 0.05;
        public const double MostPositiveNoiseShare = 0.95;
        public const double NoisePseudocount = 2;
        public const double LeastNoisePerStrip = 0.05;

        /// <summary>
        /// The share of unexplained peaks that counts as noise, however many bystanders are expected.
        /// </summary>
        public const double LeastNoiseShare = 0.2;
    }

    /// <summary>Which peaks are near an amide, and where new amides are proposed.</summary>
    public static class Finding
    {
        public const double GateInScatters = 7;
        public const double ClusterInScatters = 3.5;
        public const int LeastClusterSize = 2;

        /// <summary>
        /// The share of a full strip that a cluster needs beside a known amide, where a few are noise.
        /// </summary>
        public const double LeastShareBesideRoot = 0.35;

        /// <summary>The weight from which a peak of a list that is not aliased may unfold an amide.</summary>
        public const double LeastWeightToUnfold = 0.5;
    }

    /// <summary>The weighing of a peak as a signal against noise.</summary>
    public static class Evidence
    {
        /// <summary>The factor by which artefacts lie less exactly on a strip than signals do.</summary>
        public const double NoiseSpread = 2;

        /// <summary>The area of the H-N plane over which stray noise is spread, in ppm squared.</summary>
        public const double AmideArea = 80;
    }

    /// <summary>How often the peaks of weak and of nearly silent amides are seen, and how common those are.</summary>
    public static class Detection
    {
        // Factors on a channel's detection rate.
        public const double WeakRate = 0.45;
        public const double SilentRate = 0.05;

        public const double NormalResidueShare = 0.93;
        public const double WeakResidueShare = 0.065;
        public const double SilentResidueShare = 0.005;

        public const double NormalExtraShare = 0.25;
        public const double WeakExtraShare = 0.4;
        public const double SilentExtraShare = 0.35;
    }

    /// <summary>The search for the values of each atom, and for the readings that combine them.</summary>
    public static class Readings
    {
        public const double LeastPeakEvidence = 1e-4;
        public const int MostValuesPerAtom = 8;

        // Peaks of two lists can show the same atom within the wider of these two gates.
        public const double GateInScatters = 5;
        public const double GateInResolutions = 1.25;

        /// <summary>The probability of merging from which a signal counts as hidden in another's peak.</summary>
        public const double LeastMergeProbability = 0.5;
        public const int MostPerStrip = 120;
        public const double LeastShareOfBest = 2e-5;
    }

    /// <summary>What is assumed of residues and of extra roots until an answer tells them apart.</summary>
    public static class Census
    {
        /// <summary>How many amides' worth of evidence a usual value counts for.</summary>
        public const double GuessWeight = 15;
        public const double ResidueShareOfAnchored = 0.85;
        public const double ExtraShareOfAnchored = 0.08;
        public const double ExtraShareOfUnanchored = 0.5;
        public const double ExtraPseudocount = 2;

        /// <summary>The factor on side chains where a strip has no 2D peak of its own.</summary>
        public const double UnanchoredSideChainFactor = 0.1;

        /// <summary>The shares of residues by <see cref="Anchoring"/>.</summary>
        public static readonly IReadOnlyList<double> UsualResidueShares = [0.94, 0.04, 0.02];
        public static readonly (double Centre, double Scale) UsualResidueStrength = (0, 0.45);
        public static readonly (double Centre, double Scale) UsualExtraStrength = (-0.8, 0.9);
    }

    /// <summary>The likelihood ratios for a strip being a side chain, and the tolerances behind them.</summary>
    public static class SideChains
    {
        public const double SameNitrogen = 0.15;
        public const double SameCarbon = 0.2;

        public const double CarbonsFit = 8;
        public const double CarbonsMisfit = 0.03;

        // For an NH2, by what lies where its other proton could.
        public const double PartnerWithSameCarbons = 100;
        public const double PartnerAtSameNitrogen = 3;
        public const double NoPartner = 0.2;

        public const double IndoleWithoutCarbons = 3;
        public const double GuanidineWithCZ = 100;
    }

    /// <summary>The rounds of re-estimation.</summary>
    public static class Refinement
    {
        /// <summary>How many are run before the sequence is consulted.</summary>
        public const int FirstRounds = 3;

        /// <summary>So many strips are read even when time is up, so an ordinary job has an answer.</summary>
        public const int StripsReadAfterTimeLimit = 300;

        /// <summary>Readings less probable than this teach nothing about the lists.</summary>
        public const double LeastBelief = 0.005;

        /// <summary>How many peaks' worth of heights it takes to revise a strip's strength.</summary>
        public const double LeastWeightForStrength = 0.5;

        /// <summary>A peak that is explained with less than this probability may suggest a new amide.</summary>
        public const double ExplainedProbability = 0.6;

        // For strips without a 2D peak.
        public const double LeastExistence = 0.1;
        public const int LeastPeaksToKeep = 2;
        public const double LeastProbabilityToKeep = 0.003;
    }

    /// <summary>What a spin system shows of its root.</summary>
    public static class Presentation
    {
        public const double LeastShownShare = 0.002;
        public const int MostShownReadings = 24;
        public const double LeastSideChainProbability = 0.5;

        /// <summary>Well below 1, because the odds are taken against HB peaks too, which a Gly cannot give.</summary>
        public const double LeastSecondProtonOdds = 0.03;
    }
}
