namespace NmrAssign.Engines.Published.Mba;

/// <summary>The values that the paper leaves open and those of our extensions, all chosen by trial.</summary>
internal static class MbaTuning
{
    /// <summary>Which spin systems and readings the search gets, and when it is trusted.</summary>
    public static class Input
    {
        /// <summary>A cluster that is less likely to be a backbone amide is left out.</summary>
        public const double LeastBackboneProbability = 0.3;

        /// <summary>The least probability of another reading, relative to the spin system's best.</summary>
        public const double LeastReadingOdds = 0.02;

        /// <summary>The most readings of a spin system beside its best.</summary>
        public const int MostAlternatives = 5;

        /// <summary>Two readings are alike if no shift differs by more than this share of the resolution.</summary>
        public const double AlikeShare = 0.75;

        /// <summary>A grid is too coarse if the scale of its matches exceeds this share of the tolerance.</summary>
        public const double CoarseGridShare = 0.45;

        /// <summary>In ppm. A smaller correction to the 13C referencing is not worth starting again for.</summary>
        public const double LeastReferencingCorrection = 0.4;
    }

    /// <summary>For <see cref="CompleteSearch"/>. These change the time that it takes, not the mappings.</summary>
    public static class Search
    {
        /// <summary>The subgradient steps at the root of the tree.</summary>
        public const int RootSteps = 200;

        /// <summary>The same for any other node, which starts from its parent's prices.</summary>
        public const int NodeSteps = 15;

        /// <summary>Bounding is repeated while it leaves less than this share of the strands.</summary>
        public const double RepeatBelowShare = 0.9;

        /// <summary>A window's joins are copied when pruning leaves less than this share of them.</summary>
        public const double CopyJoinsBelowShare = 0.75;
    }

    /// <summary>For <see cref="Extensions.SubgradientMethod"/>.</summary>
    public static class Prices
    {
        /// <summary>About what a shift that is explained costs in its match and alignment terms.</summary>
        public const double UsualCostOfShift = 2;

        /// <summary>A spin system's first price, as a share of what placing it usually gains.</summary>
        public const double StartingShare = 0.5;

        /// <summary>The share of the last direction that is kept in the next.</summary>
        public const double Momentum = 0.7;

        /// <summary>How far below the floor a step aims, so that it keeps its length as the bound nears that.</summary>
        public const double TargetMargin = 1;

        /// <summary>The steps without a lower bound that are tolerated before their length is halved.</summary>
        public const int LeastPatience = 2;

        /// <summary>One more is tolerated for every so many steps that are allowed in all.</summary>
        public const int StepsPerExtraPatience = 20;
    }

    /// <summary>For <see cref="Extensions.Incumbent"/>.</summary>
    public static class Diving
    {
        /// <summary>The subgradient steps before any position is fixed.</summary>
        public const int FirstSteps = 150;

        /// <summary>The subgradient steps after each round of fixing.</summary>
        public const int LaterSteps = 40;

        /// <summary>The steps taken even when time has run out, so that there is something to return.</summary>
        public const int LeastSteps = 20;

        /// <summary>The largest share of the open positions that one round fixes.</summary>
        public const double FixedShare = 0.25;

        /// <summary>To be fixed, a spin system must be at its position in over this share of the mappings.</summary>
        public const double LeastAgreement = 0.7;
    }

    /// <summary>For <see cref="Extensions.ShortRuns"/>.</summary>
    public static class Runs
    {
        /// <summary>A run of fewer spin systems beside a gap is not reliable.</summary>
        public const int LeastLength = 3;

        /// <summary>The highest probability that the shifts of such a run are given.</summary>
        public const double ProbabilityCeiling = 0.9;
    }
}
