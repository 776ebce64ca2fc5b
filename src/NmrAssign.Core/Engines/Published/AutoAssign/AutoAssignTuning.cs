using NmrAssign.Proteins;

namespace NmrAssign.Engines.Published.AutoAssign;

/// <summary>
/// The constants that the paper leaves open or that belong to our additions. All were chosen by trial.
/// </summary>
internal static class AutoAssignTuning
{
    public static class Offset
    {
        /// <summary>In ppm. A smaller correction to the 13C referencing is not worth starting again for.</summary>
        public const double LeastCorrection = 0.4;
    }

    public static class Roots
    {
        /// <summary>
        /// In tolerances. Where roots come from a list with several peaks per amide, nearer ones are one.
        /// </summary>
        public const double LeastSeparation = 0.5;

        /// <summary>The safe boundary: a peak is another root's if that is nearer by so many picking errors.</summary>
        public const double SafeLead = 2;

        /// <summary>How far the two protons of an NH2 lie apart at least, in ppm.</summary>
        public const double DistinctProtons = 0.1;

        /// <summary>How far their nitrogens may differ, in ppm.</summary>
        public const double SameNitrogen = 0.2;

        /// <summary>How far their carbons may differ, in ppm.</summary>
        public const double SameCarbon = 0.3;
    }

    /// <summary>How much one peak counts in the designation of ladders.</summary>
    public static class Peaks
    {
        /// <summary>The claim of each of several overlapped GSs.</summary>
        public const double SharedClaim = 0.5;

        /// <summary>The claim on a shared peak that an assigned GS needs: it may still hide a second signal.</summary>
        public const double TakenClaim = 0.01;

        /// <summary>The weight of a vanishingly weak peak.</summary>
        public const double LeastWeight = 0.2;

        /// <summary>
        /// How fast the weight rises to 1 with the height, relative to the tallest peak of the strip.
        /// </summary>
        public const double WeightPerHeight = 2;

        /// <summary>The factor for a list that also shows atoms which are no rungs.</summary>
        public const double AmongOtherAtoms = 0.3;

        /// <summary>How far a peak may lie from the rung that it shows, as a share of the match tolerance.</summary>
        public const double ToleranceShare = 0.6;

        /// <summary>CA and CB differ in sign where the product of their mean signs is below this.</summary>
        public const double OppositeSigns = -0.25;

        /// <summary>Rarer pathways are leaks, whose peaks are not expected.</summary>
        public const double LeastPathwayProbability = 0.25;
    }

    /// <summary>What speaks against a designation. The unit is one peak that it leaves unexplained.</summary>
    public static class Penalties
    {
        public const double EmptyRung = 0.9;

        /// <summary>
        /// For a CO rung that only intraresidue spectra show, whose sequential peaks are often missing.
        /// </summary>
        public const double EmptyWeakRung = EmptyRung / 2;

        public const double AbsentPeak = 0.4;
        public const double AbsentWeakPeak = 0.1;

        /// <summary>For one peak in two rungs of a ladder.</summary>
        public const double PeakUsedTwice = EmptyRung;

        /// <summary>For one peak in both ladders: the paper's intraresidue-sequential degeneracy.</summary>
        public const double Degenerate = 0.8;

        /// <summary>For a rung whose peaks all belong to other GSs.</summary>
        public const double OnlyPeaksOfOthers = EmptyRung + 0.5;

        /// <summary>For a sequential peak whose intraresidue peak is weaker, or missing.</summary>
        public const double SequentialPeakTaller = 0.6;

        /// <summary>The squared distance, in standard deviations, from which shifts look like no residue's.</summary>
        public const double OrdinaryDistance = 6;

        /// <summary>Each further step of this size in that distance counts as one peak.</summary>
        public const double DistancePerPeak = 8;

        /// <summary>A larger distance counts no more.</summary>
        public const double LargestDistance = 100;

        /// <summary>For a row of a table that is read without one of its shifts.</summary>
        public const double IgnoredShift = 1;

        /// <summary>The log odds against a reading of a row that count as one peak.</summary>
        public const double ReadingLogOddsPerPeak = 4;

        /// <summary>The match quality that one peak of penalty costs.</summary>
        public const double QualityPerPeak = 3;
    }

    /// <summary>Which designations are kept. The limits on penalties are relative to the best one.</summary>
    public static class Options
    {
        /// <summary>Within this penalty, the peaks alone cannot decide. Stage 1 admits these.</summary>
        public const double Undecided = 0.45;

        /// <summary>The same for a rung that links nothing, and that no match will decide later.</summary>
        public const double UndecidedWithoutLink = Undecided / 3;

        /// <summary>Stage 2 admits these: enough for an own peak that is also the sequential one.</summary>
        public const double DegeneratePenalty = 0.9;

        /// <summary>Beyond this, not even stages 3 and 5 consider a designation.</summary>
        public const double LargestPenalty = 1.8;

        public const int MostPerSystem = 60;
        public const int MostValuesPerRung = 7;

        /// <summary>Ladders that fit a site within this quality of the best leave a rung undecided.</summary>
        public const double TiedQuality = 0.4;
    }

    public static class Types
    {
        /// <summary>Real shifts have heavier tails than a normal distribution.</summary>
        public const double LeastOdds = 0.01;

        /// <summary>A residue of unknown type may also be a Gly or an Ala, far outside the usual spread.</summary>
        public const double UnknownVarianceFactor = 4;
    }

    /// <summary>The log odds of a match against chance, which are called its quality.</summary>
    public static class Links
    {
        /// <summary>
        /// In tolerances. Curated lists hold many identical positions, which say nothing of the rest.
        /// </summary>
        public const double LeastPickingError = 0.14;

        /// <summary><see cref="ChanceRange"/> for the CA of two Gly.</summary>
        public const double GlycineChanceRange = 3;

        /// <summary>
        /// How far two residues of one type lie apart by chance: the width of a flat density, in ppm.
        /// </summary>
        public static readonly LinkShifts ChanceRange = new(CA: 6, CB: 5, C: 6, HA: 1.3);
    }

    public static class Matching
    {
        /// <summary>How far in quality a match must lead all rivals to be unique.</summary>
        public const double UniqueLead = 2.0;

        /// <summary>A weak GS with less than this share of its rival's strength may be a minor conformer.</summary>
        public const double MinorConformerStrength = 0.25;

        /// <summary>The lead that is needed over a minor conformer, which may even match a little better.</summary>
        public const double LeadOverMinorConformer = -UniqueLead / 2;

        /// <summary>
        /// The quality that a link needs even without a rival, since the true partner may be missing.
        /// </summary>
        public const double LeastQuality = 2.5;

        /// <summary>How often a GS has no partner to match.</summary>
        public const double MissingShare = 0.05;

        /// <summary>What extends a segment: about two rungs that each match within twice the picking error.</summary>
        public const double LeastExtensionQuality = 4;

        /// <summary>How much the log odds against a residue's type lower the quality of a fit.</summary>
        public const double TypeMisfitWeight = 0.5;
    }

    public static class Segments
    {
        /// <summary>The probability at which a mapping counts as the only one.</summary>
        public const double CertainMapping = 0.99;

        /// <summary>
        /// The fewest GSs that a segment needs to be assigned by its types alone, until the last stage.
        /// </summary>
        public const int ShortestAssigned = 3;

        public const int ShortestReliable = 5;

        /// <summary>
        /// The prior odds that a segment has no site: it is extra, or a wrong rung has ruled its site out.
        /// </summary>
        public const double NoSiteOdds = 0.05;

        /// <summary>Each of a segment's first <see cref="MostDecays"/> links multiplies those odds by this.</summary>
        public const double NoSiteDecay = 0.6;

        public const int MostDecays = 5;

        /// <summary>A less probable site is not looked at.</summary>
        public const double NegligibleProbability = 1e-6;
    }
}
