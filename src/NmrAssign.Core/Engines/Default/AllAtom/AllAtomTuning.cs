namespace NmrAssign.Engines.Default.AllAtom;

/// <summary>
/// The constants of the all-atom engine that were chosen by trial. Scores and temperatures are in natural log units.
/// </summary>
internal static class AllAtomTuning
{
    /// <summary>How many searches run, and for how long.</summary>
    public static class Searches
    {
        public const int Count = 4;

        /// <summary>For a problem with fewer expected peaks than <see cref="SmallProblem"/>.</summary>
        public const int CountIfSmall = 6;

        /// <summary>So many of them begin before the lists are calibrated, and serve to do so.</summary>
        public const int PilotCount = 2;

        public const int LeastIndependentRounds = 2;
        public const int MostIndependentRounds = 6;

        /// <summary>Between the two, they begin to share once less than this share of residues is disputed.</summary>
        public const double DisputedShareForSharing = 0.8;

        public const int MostSharedRounds = 8;

        // The shared rounds end when so many of them have raised the score by less than this share.
        public const int Patience = 3;
        public const double SettledChange = 0.002;

        // Moves of annealing: before the first threading, in place of it, and after each.
        public const double FirstMovesPerUnit = 5;
        public const double UnthreadedMovesPerUnit = 10;
        public const double MovesPerUnit = 4;

        /// <summary>Problems with fewer expected peaks than this get more moves, in proportion.</summary>
        public const double SmallProblem = 3000;
        public const double HighestMoveFactor = 2;

        /// <summary>The first round threads if more than this share of the residues is open.</summary>
        public const double OpenShareForThreading = 0.25;

        /// <summary>A residue that the backbone engine is surer of than this is not open at first.</summary>
        public const double PlacedProbability = 0.6;

        // The share of the settled residues that a round opens again: usually, and with some chance.
        public const double ReopenedShare = 0.15;
        public const double WideShare = 0.7;
        public const double WideChance = 0.25;

        /// <summary>The scale of the noise on the shares of peaks found, by which those residues are chosen.</summary>
        public const double ReopeningNoise = 0.04;

        /// <summary>A residue is settled when, on average over its atoms, this share of the searches agrees.</summary>
        public const double SettledShare = 0.85;
    }

    /// <summary>The prior of the shifts.</summary>
    public static class Priors
    {
        /// <summary>The log odds of an atom having a visible shift, with the resolution taken out.</summary>
        public const double PresenceBonus = 7;

        /// <summary>The width, in resolutions, that turns the density of a shift into a probability.</summary>
        public const double ShiftWidth = 2.5;

        /// <summary>The scale of a predicted shift's prior, as a share of its expected error.</summary>
        public const double ScalePerPredictedError = 0.85;

        // Of a computed ring current: the share that is expected, and its error. It narrows a proton's prior.
        public const double RingShare = 0.8;
        public const double RingError = 0.3;
        public const double ScaleWithRings = 0.9;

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

        // The factor on a gain. A homonuclear 2D list shows each pair of protons twice, so its peaks count for less.
        public const double GainWeight = 1.2;
        public const double HomonuclearWeight = 0.72;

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

        /// <summary>Only atoms on which more than this share of the searches agrees are learnt from.</summary>
        public const double TrustedShare = 0.6;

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
        public const double WarmTemperature = 2;

        /// <summary>The time limit is ignored until each free unit has had this many moves, on average.</summary>
        public const int LeastMovesPerUnit = 2;

        /// <summary>A move starts from the worst fitting of up to this many random units.</summary>
        public const int LargestTournament = 4;

        // Shares of all moves. The rest regrow.
        public const double SwapWithinResidueShare = 0.12;
        public const double SwapAtomsShare = 0.25;
        public const double SwapOutwardsShare = 0.12;
        public const double SwapResiduesShare = 0.08;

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
        public const double TakeoverShare = 0.35;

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

        /// <summary>A shift that lags the best by more than this is not tried.</summary>
        public const double LeadLag = 5;

        /// <summary>The chance that a seed peak is tried too.</summary>
        public const double SeedChance = 0.5;

        /// <summary>Added to a unit's support, so that one without any may still be chosen.</summary>
        public const double BaseSupport = 0.1;

        /// <summary>Support is multiplied by a random factor from this to one more than this.</summary>
        public const double LeastRandomFactor = 0.3;

        /// <summary>The weight of a seed peak that also lacks the shift of an atom outside the unit.</summary>
        public const double OutsideSeedWeight = 0.1;

        /// <summary>How many random points are tried for a seed peak none of whose shifts is known.</summary>
        public const int BlindSeedTries = 40;
        public const double SeedNoise = 1.5;

        /// <summary>How far from its prior a shift may be seeded, in scales.</summary>
        public const double FurthestSeed = 4.5;
    }

    /// <summary>How peaks vote for an atom's shift.</summary>
    public static class Proposals
    {
        /// <summary>Each is one resolution wide.</summary>
        public const int Bins = 1024;

        /// <summary>Shifts within this many bins are one candidate.</summary>
        public const int Spread = 2;

        /// <summary>A vote falls to nothing over this many bins.</summary>
        public const double VoteReach = 3;

        /// <summary>In scales of the atom's prior.</summary>
        public const double FurthestDeviation = 8;

        /// <summary>How far a diagonal peak may lie off the diagonal, in units of the scatter.</summary>
        public const double DiagonalReach = 3;

        /// <summary>Neither prior nor noise would make up for so many fewer votes than the best shift has.</summary>
        public const double HopelessLag = 16;
        public const double HopelessLagPerNoise = 5;
    }

    /// <summary>Which readings of a residue as another type are offered to threading.</summary>
    public static class Pool
    {
        // The chance that a residue is read as a type in one of the ways: in a search's first round, and later.
        public const double FirstReadingChance = 0.4;
        public const double LaterReadingChance = 0.2;

        /// <summary>A reading needs this share of the best type's score, or else this completeness.</summary>
        public const double LeastShareOfBest = 0.45;
        public const double LeastCompleteness = 0.7;

        /// <summary>A reading is not offered to a position whose priors suit it worse by more than this.</summary>
        public const double LargestPriorLoss = 7;

        /// <summary>A shift that lies this many scales from the new type's prior is not carried over.</summary>
        public const double ImplausibleDeviation = 5;

        /// <summary>Shifts of two readings differ if they are more than this many resolutions apart.</summary>
        public const double SameShiftReach = 3;
    }

    /// <summary>How residues are grown again in place, to offer the outcomes to threading.</summary>
    public static class Regrowth
    {
        // How often. A residue with a fixed atom has no other options.
        public const int WhenMovable = 4;
        public const int WhenFixed = 12;

        // The chance that a unit is cleared.
        public const double OuterChance = 0.8;
        public const double InnerChance = 0.1;

        public const double Noise = 2;
    }

    /// <summary>How whole residues are placed along the sequence.</summary>
    public static class Threading
    {
        public const double Temperature = 1.2;
        public const int PassesPerStage = 20;

        // How many options a position keeps for the second stage, and for the third.
        public const int OptionsLinked = 36;
        public const int OptionsAtLast = 10;

        /// <summary>An option that is likelier than this is offered again in the next round.</summary>
        public const double LikelyMarginal = 0.05;

        /// <summary>Prices and their steps are in units of the peak's gain.</summary>
        public const double FirstPrice = 0.3;
        public const double FirstStep = 0.1;

        /// <summary>An option sums the prices of many peaks, so steps must end small or the passes oscillate.</summary>
        public const double LastStepShare = 0.06;

        /// <summary>Above 1, since a copied residue gains by its links too; but true overlap must pay it.</summary>
        public const double HighestPrice = 1.2;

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

    /// <summary>How one solution takes over parts of another.</summary>
    public static class Grafting
    {
        /// <summary>In residues.</summary>
        public const int Longest = 10;

        /// <summary>A residue that could take over freed peaks counts for this share of one that loses peaks.</summary>
        public const double ReverseWeight = 0.5;
    }

    /// <summary>How the searches' answers become one.</summary>
    public static class Voting
    {
        /// <summary>How many other shifts an atom's margin is measured against.</summary>
        public const int RivalShifts = 2;

        /// <summary>In how many of the final solutions margins are measured.</summary>
        public const int MeasuredSolutions = 4;

        /// <summary>So many of the last revisions vote with the final solutions.</summary>
        public const int RevisionsVoting = 12;

        /// <summary>Two searches agree on a shift within this share of the element's tolerance.</summary>
        public const double ToleranceShare = 0.75;

        /// <summary>Below this an atom is left without a shift.</summary>
        public const double LeastCalledProbability = 0.1;
    }

    /// <summary>
    /// The weights in the log odds of a call, fitted by maximum likelihood to the calls on the benchmark cases. A share
    /// is of the solutions that agree with the call; margins and counts of peaks are on a log scale.
    /// </summary>
    public static class Confidence
    {
        public const double Intercept = -1.38;
        public const double IndependentShare = 0.99;

        /// <summary>No revision has moved the atom.</summary>
        public const double Unanimity = 0.88;

        // On the margin: times the share of revisions, for a backbone atom, and on its residue's mean.
        public const double AgreedMargin = 0.34;
        public const double BackboneMargin = 0.29;
        public const double ResidueMargin = 0.4;

        // On the number of peaks found: times the share of revisions, and times the share of its expected peaks.
        public const double AgreedPeaks = 0.45;
        public const double CompletePeaks = 0.35;

        // For each scale that the shift lies from its prior, up to so many.
        public const double Deviation = -0.55;
        public const double LargestDeviation = 4;

        public const double Proton = -0.48;
        public const double BackboneEngine = 1.34;
    }
}
