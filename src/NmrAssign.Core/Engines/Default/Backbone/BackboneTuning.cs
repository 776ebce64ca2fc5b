using NmrAssign.Steps.Linking;

namespace NmrAssign.Engines.Default.Backbone;

/// <summary>The backbone engine's constants that were chosen by trial.</summary>
internal static class BackboneTuning
{
    /// <summary>The effort of the rounds that re-estimate the model, and of the last, which gives the answer.</summary>
    public static class Effort
    {
        public const int LearningRounds = 2;

        public static readonly SamplingEffort Learning = new(FewestChains: 4, MostChains: 4, Samples: 24);
        public static readonly SamplingEffort Final = new(FewestChains: 12, MostChains: 24, Samples: 300);

        /// <summary>The mean doubt of a position in the priced solution from which the most chains are run.</summary>
        public const double FullDoubt = 0.6;
    }

    /// <summary>For <see cref="CandidateSelection"/>.</summary>
    public static class Selection
    {
        public const int MostCandidates = 400;

        /// <summary>Fewer are enough once an earlier round says which roots are taken.</summary>
        public const int MostGuidedCandidates = 200;

        public const int MostCandidatesAfterTimeLimit = 40;
        public const int MostReadingsPerRoot = 24;

        /// <summary>About the factor by which one matching atom strengthens a link.</summary>
        public const double LinkGainPerAtom = 2.5;

        /// <summary>So many times the candidates that are wanted are ranked, since some fail when weighed.</summary>
        public const int RankedPerCandidate = 2;

        public const double LeastRank = 1e-4;
        public const double LeastWeight = 1e-8;
        public const double PinnedWeight = 1e25;

        /// <summary>No root is so surely a residue that it should be forced into a place that it misfits.</summary>
        public const double HighestRootOdds = 40;
    }

    /// <summary>For <see cref="Guide"/>.</summary>
    public static class Guidance
    {
        /// <summary>The factor on the rank of a root that is surely at another position.</summary>
        public const double ElsewhereFactor = 0.01;

        /// <summary>The factor on the rank of a root that is surely at this position.</summary>
        public const double HereFactor = 1e4;

        public const double LeastMarginal = 1e-4;

        /// <summary>The probability from which a sampled state speaks for the states that link to it.</summary>
        public const double LeastNeighbourProbability = 0.15;

        /// <summary>How closely their CA and CB must match for that, in scales of a link's mismatch.</summary>
        public const double LinkGateInScales = 4;

        /// <summary>Limits the gain from matching a shift that is itself far from its type's.</summary>
        public const double LeastChanceDensity = 1e-6;
    }

    /// <summary>For <see cref="GapModel"/> and <see cref="SharedGaps"/>.</summary>
    public static class GapPrior
    {
        public const double UsualOpening = 0.04;
        public const double UsualExtension = 0.45;

        /// <summary>How many residues the usual opening rate counts for against those of an answer.</summary>
        public const double OpeningPseudocount = 20;

        /// <summary>The same for the usual extension rate.</summary>
        public const double ExtensionPseudocount = 5;

        /// <summary>The largest share of the amides that the first guess takes to be unseen.</summary>
        public const double MostUnseenShare = 0.95;

        /// <summary>The odds of a root at the first residue, which has an amide if the sequence omits a tag.</summary>
        public const double FirstResidueOdds = 0.1;

        // Factors on the odds of a root. Amides by the N terminus and in His tags exchange fast, and are often lost.
        public const double SecondResidueFactor = 0.03;
        public const double HistidineTagFactor = 0.2;

        /// <summary>Added to the count of each pattern of missing atoms, to keep a rare one near to chance.</summary>
        public const double PatternPseudocount = 1;
    }

    /// <summary>What is dropped to save time, in the order of the stages.</summary>
    public static class Pruning
    {
        /// <summary>A weaker edge adds too little to the factor of a broken link to be stored.</summary>
        public const double WeakestEdge = 0.3 * LinkModel.BrokenRate;

        /// <summary>Halves with less of the forward mass than this follow no edges (beam pruning).</summary>
        public const float BeamThreshold = 1e-11f;

        public const int MostReadingsPerRoot = 12;

        /// <summary>The candidates of a position that go on from the priced solution to belief propagation.</summary>
        public static readonly CandidateLimit ForPropagation = new(120, 1e-4, 1e-5);

        /// <summary>Those that go on from there to the Markov chains.</summary>
        public static readonly CandidateLimit ForSampling = new(80, 1e-3, 1e-4);
    }

    /// <summary>
    /// For <see cref="PricedChain"/>. Prices and steps are natural logs. A well-linked fragment gains over 10 a residue
    /// even in a wrong place, so steps must grow.
    /// </summary>
    public static class Pricing
    {
        public const int Passes = 20;
        public const double FirstPrice = 5;
        public const float FirstStep = 1;
        public const float LargestStep = 2;
        public const float StepGrowth = 1.25f;
        public const float StepShrinkage = 0.5f;

        /// <summary>The excess use of a root at which its price moves by a whole step.</summary>
        public const float FullExcess = 0.4f;
    }

    /// <summary>For <see cref="BeliefPropagation"/>.</summary>
    public static class Propagation
    {
        public const int Passes = 30;
        public const int AveragedPasses = 8;
        public const float FirstStep = 0.3f;

        // The range of the runs' noise: the standard deviation of the random change to each log factor.
        public const double LeastNoise = 0.4;
        public const double MostNoise = 1.2;

        /// <summary>The floor on the probability of a root not being at a position.</summary>
        public const float LeastAbsence = 0.02f;
    }

    /// <summary>For the Markov chains.</summary>
    public static class Sampling
    {
        /// <summary>
        /// The power on every factor (likelihood tempering). Real data stray from the model together, so its evidence
        /// counts for a little less.
        /// </summary>
        public const double Tempering = 0.85;

        /// <summary>The factor for each peak that two placed roots both claim: the chance of that overlap.</summary>
        public const double SharedPeakFactor = 0.08;

        /// <summary>The share of the moves whose proposal follows the roots' prices.</summary>
        public const double PricedMoveShare = 0.3;

        /// <summary>After each stage, the chains take over what the others have found.</summary>
        public const int BurnInStages = 3;

        /// <summary>The gain in log probability, beyond thermal noise, for which a part is taken over.</summary>
        public const double ClearLead = 4;

        /// <summary>How far, for each position, a fair sample's log probability may trail another's.</summary>
        public const double NoisePerPosition = 0.7;

        // The number of moves between two samples.
        public const double PositionsPerMove = 16;
        public const double MovesPerDoubt = 2;
        public const int FewestMoves = 8;
        public const int MostMovesInSmallProtein = 40;
        public const int LeastPositionsPerMoveInLargeProtein = 5;
    }

    /// <summary>For <see cref="WindowPicker"/>. A window's reach is how far it extends to one side.</summary>
    public static class Windows
    {
        public const double MeanReach = 2.5;
        public const double LongMeanReach = 8;
        public const double LongShare = 0.1;

        // The shares of the moves that free so many windows. The rest free the most.
        public const double OneWindowShare = 0.3;
        public const double UpToTwoWindowsShare = 0.8;
        public const int MostWindows = 3;

        /// <summary>The weight as a centre of a position without rivals. Rivals add up to 1 to it.</summary>
        public const double LeastCentreWeight = 0.15;
    }

    /// <summary>For <see cref="PosteriorCalls"/> and <see cref="Doubts"/>.</summary>
    public static class Calling
    {
        /// <summary>Below this a residue is left open, and its candidates are only listed.</summary>
        public const double LeastCalledProbability = 0.3;

        public const double LeastListedProbability = 0.01;

        /// <summary>From this probability on, an alternative is given as a reason for doubt.</summary>
        public const double SeriousProbability = 0.05;

        /// <summary>Roots this close, in line widths, are the same answer for H and N.</summary>
        public const double SameAmideWidths = 0.7;
    }

    /// <summary>For <see cref="ClearLinks"/>.</summary>
    public static class Clarity
    {
        /// <summary>The backbone probability above which a root's links are judged.</summary>
        public const double StrongRootProbability = 0.8;

        /// <summary>The share of all of a root's link evidence that makes one neighbour clear.</summary>
        public const double ClearShare = 0.8;

        /// <summary>The prior odds that a root's neighbour is none of the strong roots.</summary>
        public const double UnseenNeighbourOdds = 0.1;
    }

    /// <summary>For <see cref="LinkScaleGuess"/>, in natural logs of a factor on the usual scale.</summary>
    public static class ScaleGuess
    {
        public const double UsualLogSpread = 0.4;

        // The grid that is searched.
        public const double LogCentre = -0.5;
        public const double LogReach = 1;
        public const double LogStep = 0.25;

        /// <summary>The odds that a root's neighbour is missing, or is not linked by its likeliest reading.</summary>
        public const double UnseenNeighbourOdds = 0.3;
    }

    /// <summary>For <see cref="LinkedExtras"/>.</summary>
    public static class Extras
    {
        /// <summary>The link rate before there is an answer to count in.</summary>
        public const double UsualLinkRate = 0.01;

        // Added to the counts of an answer.
        public const double LinkPseudocount = 1;
        public const double RootPseudocount = 5;

        /// <summary>Keeps a link that is clear but false from holding two roots together.</summary>
        public const double HighestLinkFactor = 40;
    }

    /// <summary>For <see cref="SequenceFit"/>.</summary>
    public static class FitCheck
    {
        /// <summary>The prior odds that the whole sequence is wrong, and the same that parts of it are.</summary>
        public const double WrongOdds = 0.01;

        /// <summary>If parts are wrong: their share, and the chance at each residue of a new stretch.</summary>
        public const double WrongShareOfPatchy = 0.5;
        public const double SwitchRate = 0.006;

        public const double WarnedProbability = 0.5;

        // With fewer clear links than both of these, the sequence is also tried against a decoy.
        public const int EnoughClearLinks = 50;
        public const double EnoughClearLinkShare = 0.3;

        /// <summary>What a wrong sequence may lead a decoy by, in log odds over the root of the length.</summary>
        public const double ChanceLead = 3.5;

        // How often a clear link is broken, and how often a type misfits.
        public static readonly (double IfRight, double IfWrong) BreakRate = (0.025, 0.2);
        public static readonly (double IfRight, double IfWrong) MisfitRate = (0.05, 0.25);
    }

    /// <summary>For <see cref="SourceFit"/> and <see cref="PriorShifts"/>.</summary>
    public static class Sources
    {
        // The share of residues to which a source applies, in a sound stretch and in a faulty one.
        public const double SoundTrust = 0.97;
        public const double FaultyTrust = 0.02;

        // The share of faulty residues is fitted in so many rounds, and within these bounds.
        public const int ShareRounds = 3;
        public const double FirstFaultyShare = 0.3;
        public const double LeastFaultyShare = 0.15;
        public const double MostFaultyShare = 0.97;

        /// <summary>The power on a residue's evidence for the source.</summary>
        public const double FitPower = 0.7;

        /// <summary>The chance at each residue that a new stretch starts.</summary>
        public const double SwitchRate = 0.01;

        /// <summary>The mean trust from which a structure gives the referencing.</summary>
        public const double LeastTrustForReferencing = 0.5;

        /// <summary>The odds of a fault from which a stretch is reported.</summary>
        public const double ReportedOdds = 9;

        /// <summary>In scales. A reliable shift further from its prediction is listed.</summary>
        public const double OutlierScales = 6;

        /// <summary>How many residues' worth of evidence the last offset and width count for.</summary>
        public const double GuessWeight = 3;

        // The range of the factor on the scales. The least is higher for calibrated errors.
        public const double LeastWidth = 0.05;
        public const double LeastCalibratedWidth = 0.8;
        public const double MostWidth = 2;

        /// <summary>The first guess at a prior's error, as a share of the atom's usual deviation.</summary>
        public const double GuessedError = 0.4;

        /// <summary>A stated error below this share is a measurement's, and says nothing of another sample.</summary>
        public const double LeastPredictionError = 0.18;
    }

    /// <summary>For <see cref="SampleFit"/>.</summary>
    public static class SamplePrior
    {
        /// <summary>Up to this share of amide protons in the random-coil range, a protein counts as folded.</summary>
        public const double FoldedCoilRangeShare = 0.6;

        public const double LeastGuessedDisorder = 0.03;
        public const double MostGuessedDisorder = 0.8;
        public const double MostFittedDisorder = 0.97;
        public const double DisorderStep = 0.01;

        // How far samples usually differ, as standard deviations: in ppm, and as a share of the full isotope effect.
        public const double UsualProtonOffset = 0.05;
        public const double UsualNitrogenOffset = 0.4;
        public const double UsualIsotopeEffect = 0.5;

        /// <summary>How many of those standard deviations a round may move an estimate by.</summary>
        public const double SearchReach = 3;
    }
}
