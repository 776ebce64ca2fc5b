namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// The constants of the all-atom engine that were chosen by trial. Scores and temperatures are in natural log units.
/// </summary>
internal static class AllAtomTuning
{
    /// <summary>How many searches run, and for how long.</summary>
    public static class Searches
    {
        /// <summary>The short searches from which the lists are calibrated.</summary>
        public const int PilotCount = 2;
        public const int PilotRounds = 1;

        /// <summary>The searches that vote on the answer.</summary>
        public const int FinalCount = 8;
        public const int FinalRounds = 4;

        public const int MovesPerUnit = 10;

        /// <summary>Problems with fewer expected peaks than this get more moves, in proportion.</summary>
        public const double SmallProblem = 6000;
        public const double HighestMoveFactor = 6;

        /// <summary>Threading is used when more than this share of the amides is free.</summary>
        public const double FreeAmideShareForThreading = 0.25;

        /// <summary>Without threading, one long run anneals with this factor on the moves of all rounds.</summary>
        public const int UnthreadedMoveFactor = 2;

        /// <summary>A search ends when a round changes its score by less than this share.</summary>
        public const double SettledChange = 0.002;
    }

    /// <summary>The prior of the shifts.</summary>
    public static class Priors
    {
        /// <summary>The log odds of an atom having a visible shift, with the resolution taken out.</summary>
        public const double PresenceBonus = 6;

        /// <summary>The width, in resolutions, that turns the density of a shift into a probability.</summary>
        public const double ShiftWidth = 2.5;

        /// <summary>Of the Student-t that a shift follows.</summary>
        public const double DegreesOfFreedom = 5;

        /// <summary>Partners that are nearer than this many resolutions coincide.</summary>
        public const double CoincidenceReach = 2;

        /// <summary>The log of the share of methylenes and methyl pairs whose partners coincide.</summary>
        public const double LogDegenerateShare = -1.3;

        /// <summary>Between prochiral protons on carbon.</summary>
        public const double PartnerCorrelation = 0.5;
        public const double StrongestCorrelation = 0.75;

        /// <summary>Turns a deviation in Student-t scales into the normal score that the copula takes.</summary>
        public const double NormalScorePerScale = 0.85;

        /// <summary>The copula's arguments are limited, so that an outlier is not punished twice.</summary>
        public const double LargestNormalScore = 2;
        public const double LowestCopulaTerm = -3;
    }

    /// <summary>The terms for expected and observed peaks.</summary>
    public static class PeakTerms
    {
        /// <summary>No expected peak is surer than this to be seen.</summary>
        public const double HighestProbability = 0.9;

        /// <summary>
        /// Peaks go missing together, when an atom is broad or near the water, so a miss counts for less than its
        /// probability says.
        /// </summary>
        public const double MissWeight = 0.8;

        /// <summary>What the misfit of a position tends to at large distances.</summary>
        public const double HighestMisfit = 6;

        /// <summary>The chance of a coincidence in a heteronuclear 2D list, which has no strips to count in.</summary>
        public const double ChanceInPlane = 0.04;

        /// <summary>A neighbour crowds a peak by exp(-d²/width), for a distance d in units of the scatter.</summary>
        public const double CrowdingWidth = 2;
        public const double CrowdingWidthInPlane = 4;

        public const double LeastGain = 0.3;
        public const double HighestGain = 7;
    }

    /// <summary>The evidence of peak heights.</summary>
    public static class Heights
    {
        /// <summary>A mean strength is drawn towards 0 as if by this many peaks.</summary>
        public const double GuessWeight = 5;

        /// <summary>The peaks of one atom are strong or weak together, so each counts for less than one.</summary>
        public const double PeakWeight = 0.7;
    }

    /// <summary>What is assumed of the lists, and how the pilot searches revise it.</summary>
    public static class Calibration
    {
        /// <summary>The usual picking errors, in ppm.</summary>
        public const double ProtonScatter = 0.009;
        public const double NitrogenScatter = 0.1;
        public const double CarbonScatter = 0.13;

        /// <summary>A measured scatter is at least this share of the usual one.</summary>
        public const double LeastScatterShare = 0.5;

        /// <summary>How far a peak may lie from where it is looked for, in units of the scatter.</summary>
        public const double Gate = 3.5;

        /// <summary>The share of a list's peaks that is at first taken to stay unexplained.</summary>
        public const double UnexplainedShare = 0.15;
        public const double UnexplainedNoesyShare = 0.4;

        public const double LeastUnexplainedShare = 0.08;
        public const double HighestUnexplainedShare = 0.9;

        /// <summary>Expected peaks overlap, so a list can show more of them than it has peaks.</summary>
        public const double ExpectedPerExplainedPeak = 1.2;

        /// <summary>Only atoms on which the pilot searches agree better than this are learnt from.</summary>
        public const double TrustedProbability = 0.6;

        /// <summary>The first guess counts as this many peaks.</summary>
        public const double GuessWeight = 8;

        /// <summary>
        /// A Student scale is narrower than the deviation that the score uses, and the shifts were fitted to the very
        /// peaks that measure it.
        /// </summary>
        public const double DeviationsPerScale = 1.5;
    }

    /// <summary>The cooling schedule and the mix of moves.</summary>
    public static class Annealing
    {
        public const double FirstTemperature = 10;
        public const double LastTemperature = 1;

        /// <summary>A solution that is nearly right starts here.</summary>
        public const double WarmTemperature = 4;

        /// <summary>The time limit is ignored until each free unit has had this many moves, on average.</summary>
        public const int LeastMovesPerUnit = 2;

        /// <summary>A move starts from the worst fitting of up to this many random units.</summary>
        public const int LargestTournament = 4;

        /// <summary>Shares of all moves. The first includes the second.</summary>
        public const double SwapShare = 0.3;
        public const double SwapWithinResidueShare = 0.05;

        /// <summary>The share of swaps between residues whose second residue is of the first one's type.</summary>
        public const double SameTypeShare = 0.85;

        /// <summary>The share of swaps between residues that take one residue each, and not a stretch.</summary>
        public const double SingleResidueShare = 0.75;
        public const int ShortestStretch = 2;
        public const int LongestStretch = 4;

        /// <summary>The share of regrowing moves that clear a whole side chain.</summary>
        public const double WholeSideChainShare = 0.25;

        /// <summary>The share of regrowing moves that clear no more than their unit or their side chain.</summary>
        public const double NarrowShare = 0.6;

        /// <summary>The chance that a unit nearer to the backbone is cleared with the outer side chain.</summary>
        public const double InnerUnitChance = 0.3;

        /// <summary>The chance that the next residue's amide is cleared with a whole side chain.</summary>
        public const double NextAmideChance = 0.25;

        /// <summary>The chance that a move of one unit clears just one of its atoms.</summary>
        public const double SingleAtomChance = 0.3;

        /// <summary>The share of regrowing moves that may take peaks over from other units.</summary>
        public const double TakeoverShare = 0.5;

        /// <summary>In such a move, the share of its gain that a peak is worth though it is explained.</summary>
        public const double TakeoverWorth = 0.9;

        /// <summary>A unit is displaced when a move takes over this share of its peaks.</summary>
        public const double LostShare = 0.35;

        /// <summary>The noise of growth, per unit of temperature.</summary>
        public const double NoisePerDegree = 0.25;
    }

    /// <summary>How units without shifts get them.</summary>
    public static class Growth
    {
        /// <summary>The noise when growth is to repair a solution, not to explore.</summary>
        public const double QuietNoise = 0.5;

        /// <summary>How many shifts are tried for the first atom of a unit.</summary>
        public const int LeadCandidates = 3;

        /// <summary>Added to a unit's support, so that one without any may still be chosen.</summary>
        public const double BaseSupport = 0.1;

        /// <summary>Support is multiplied by a random factor from this to one more than this.</summary>
        public const double LeastRandomFactor = 0.3;

        /// <summary>The weight of a seed peak that also lacks the shift of an atom outside the unit.</summary>
        public const double OutsideSeedWeight = 0.1;

        /// <summary>How many random points are tried for a seed peak none of whose shifts is known.</summary>
        public const int BlindSeedTries = 40;
        public const double SeedNoise = 1.5;
    }

    /// <summary>How peaks vote for an atom's shift.</summary>
    public static class Proposals
    {
        /// <summary>Each is one resolution wide.</summary>
        public const int Bins = 1024;

        /// <summary>A vote reaches this many bins to either side. Nearer shifts are one candidate.</summary>
        public const int Spread = 2;

        /// <summary>In scales of the atom's prior.</summary>
        public const double FurthestDeviation = 9;

        /// <summary>How far a diagonal peak may lie off the diagonal, in units of the scatter.</summary>
        public const double DiagonalReach = 3;

        /// <summary>Neither prior nor noise would make up for so many fewer votes than the best shift has.</summary>
        public const double HopelessLag = 16;
        public const double HopelessLagPerNoise = 5;
    }

    /// <summary>Which readings of a residue as another type are offered to threading.</summary>
    public static class Pool
    {
        /// <summary>A reading needs this share of the best type's score, or else this completeness.</summary>
        public const double LeastShareOfBest = 0.45;
        public const double LeastCompleteness = 0.7;

        /// <summary>A shift that lies this many scales from the new type's prior is not carried over.</summary>
        public const double ImplausibleDeviation = 5;

        /// <summary>Two readings are alike if at most one shift differs by more than this many resolutions.</summary>
        public const double SameShiftReach = 3;
    }

    /// <summary>How whole residues are placed along the sequence.</summary>
    public static class Threading
    {
        public const double Temperature = 1.5;
        public const int Passes = 120;

        /// <summary>After these passes the links are scored again, knowing which peaks the residues use.</summary>
        public const int FirstRelinkPass = Passes / 4;
        public const int SecondRelinkPass = Passes / 2;

        /// <summary>The marginals are summed from this pass on.</summary>
        public const int FirstSummedPass = 3 * Passes / 4;

        /// <summary>Prices and their steps are in units of the peak's gain.</summary>
        public const double FirstPrice = 0.5;
        public const double FirstStep = 0.15;

        /// <summary>An option sums the prices of many peaks, so steps must end small or the passes oscillate.</summary>
        public const double LastStepShare = 0.03;

        /// <summary>Above 1, because a copied residue would bring the gain of its links with it.</summary>
        public const double HighestPrice = 2;

        /// <summary>Uses of a peak beyond the first raise its price, up to this many.</summary>
        public const double LargestOveruse = 2;

        /// <summary>An option that is less likely than this uses no peaks.</summary>
        public const double NegligibleMarginal = 1e-4;

        /// <summary>Peaks between residues have no price, and some are in truth long-range NOEs.</summary>
        public const double LinkGainShare = 0.8;

        /// <summary>How many of a position's likeliest options are tried in the end.</summary>
        public const int OptionsTried = 4;

        /// <summary>An option is placed when it keeps this share of its score among those placed before it.</summary>
        public const double LeastShareKept = 0.5;
    }

    /// <summary>How the searches' answers become one.</summary>
    public static class Voting
    {
        /// <summary>How many other shifts an atom's margin is measured against.</summary>
        public const int RivalShifts = 2;

        /// <summary>The score treats peaks as independent, which overstates margins by about this factor.</summary>
        public const double MarginScale = 1.5;

        /// <summary>Two searches agree on a shift within this share of the element's tolerance.</summary>
        public const double ToleranceShare = 0.75;

        /// <summary>Added to the number of searches, since a few searches that agree are not certainty.</summary>
        public const double UnseenDissent = 0.15;

        /// <summary>Below this an atom is left without a shift.</summary>
        public const double LeastCalledProbability = 0.15;
    }
}
