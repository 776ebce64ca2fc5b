namespace NmrAssign.Spectra.Recognition;

/// <summary>The constants, chosen by trial, with which experiments and axis orders are recognised.</summary>
internal static class RecognitionTuning
{
    /// <summary>The fit of each column to the range of shifts on an axis.</summary>
    public static class Ranges
    {
        public const int MostSampledPeaks = 1000;

        /// <summary>The density, per ppm, of peaks that belong to no atom of the axis.</summary>
        public const double StrayDensity = 1e-5;

        /// <summary>The share of a column that must lie in the range. Automatic picks bring many strays.</summary>
        public const double LeastShare = 0.75;

        /// <summary>The same, where the user has stated the experiment.</summary>
        public const double LeastShareWhenStated = 0.25;

        /// <summary>The mean log density, per axis, below which peaks in range are still not a protein's.</summary>
        public const double LeastScorePerAxis = -4.5;

        /// <summary>In ppm. A position beyond it is in Hz or points.</summary>
        public const double HighestShift = 300;
    }

    /// <summary>Whether a sweep width that a file gives is narrow enough to have aliased peaks.</summary>
    public static class Window
    {
        /// <summary>A window that holds this share of an axis's atoms is taken to hold them all.</summary>
        public const double AmpleShare = 0.95;

        /// <summary>The number of steps in which the density is summed over the window.</summary>
        public const int Steps = 200;
    }

    /// <summary>The correlation between columns.</summary>
    public static class Coupling
    {
        public const int MostSampledPeaks = 300;

        /// <summary>Added to each peak's likelihood ratio, so that a stray peak cannot rule out an order.</summary>
        public const double RatioFloor = 0.05;

        /// <summary>The log ratio per peak below which two columns are not of bonded atoms.</summary>
        public const double LeastPlausible = -1;
    }

    /// <summary>The strips that tell an amide's own 15N axis from its neighbour's.</summary>
    public static class Strips
    {
        // In ppm, how far apart the peaks of one strip may lie.
        public const double WidthH = 0.015;
        public const double WidthN = 0.15;

        /// <summary>In standard deviations of the chance count.</summary>
        public const double LeastSignificance = 3;
    }

    /// <summary>Differences between two fits, in log density per peak.</summary>
    public static class Lead
    {
        /// <summary>Decides, however short the list.</summary>
        public const double Decisive = 0.3;

        /// <summary>A smaller lead decides too, once the list's peaks add it up to this.</summary>
        public const double DecisiveTotal = 4;

        /// <summary>Anything less never decides, however long the list.</summary>
        public const double Least = 0.015;

        /// <summary>More than the correlation between columns could make up for.</summary>
        public const double Unassailable = 2;

        /// <summary>Overrules the nuclei that a file states. Amide 15N and aromatic 13C lie closer than this.</summary>
        public const double Impossible = 4;

        /// <summary>Overrules the bonds that a file states, once the list's peaks add it up to the next.</summary>
        public const double AgainstBonds = 0.5;

        public const double AgainstBondsTotal = 20;

        /// <summary>Shows that what look like NOEs are noise, as in an HNHA.</summary>
        public const double AgainstNoes = 0.5;

        /// <summary>What a word such as "methyl" or "15N" in a name is worth.</summary>
        public const double HintedNucleus = 1.5;

        /// <summary>What it costs to suppose that a list covers only the aromatic region.</summary>
        public const double Region = 0.2;
    }

    /// <summary>The cross peaks that give an unnamed NOESY away.</summary>
    public static class Noesy
    {
        /// <summary>In ppm. A proton above it is taken for an amide's.</summary>
        public const double LowestAmideShift = 7.6;

        /// <summary>In ppm.</summary>
        public const double DiagonalHalfWidth = 0.1;

        /// <summary>The share of the list that such peaks must make up, beyond <see cref="ChancePeaks"/>.</summary>
        public const double LeastShare = 0.005;

        /// <summary>The number of such peaks that any list may have by chance.</summary>
        public const int ChancePeaks = 2;
    }
}
