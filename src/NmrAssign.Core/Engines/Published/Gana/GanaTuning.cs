namespace NmrAssign.Engines.Published.Gana;

/// <summary>The constants that were chosen by trial. Values that the paper prints stand beside their use.</summary>
internal static class GanaTuning
{
    /// <summary>GANA weighs all alternatives alike, so readings less likely than this × the best are dropped.</summary>
    public const double LeastRelativeReadingProbability = 0.1;

    /// <summary>The share of the mutations beside a group that choose a candidate connected to that group.</summary>
    public const double ConnectingMutationShare = 0.5;

    /// <summary>How many connected groups on each side help to choose a free group's gap.</summary>
    public const int RepairLookahead = 3;

    /// <summary>The default of <see cref="GanaSettings.PlausibilityWeight"/>.</summary>
    public const double UsualPlausibilityWeight = 2;

    /// <summary>Added to the likelihood ratio of a type, which bounds the penalty for an outlying shift.</summary>
    public const double TypingRatioFloor = 0.01;

    /// <summary>
    /// δα and δβ, in ppm. The paper gives none; these cover its linking errors and reach its lowest link score.
    /// </summary>
    public static class Thresholds
    {
        public const double UsualCA = 0.4;
        public const double UsualCB = 0.5;

        /// <summary>In scales of the link model: wide enough to span one step, where shifts lie on a grid.</summary>
        public const double LeastScales = 2.2;
    }

    /// <summary>The CA shifts, in ppm, that decide whether a spin system without a CB may be a Gly.</summary>
    public static class WithoutCB
    {
        public const double HighestGlycineCA = 50;
        public const double LowestOtherCA = 48;
    }

    /// <summary>The short round that measures the referencing and δα.</summary>
    public static class Trial
    {
        public const int PopulationSize = 100;
        public const int Generations = 60;

        /// <summary>A link is safe with this many more on each side: in the middle of a fragment of six.</summary>
        public const int FlankingLinks = 2;

        /// <summary>With fewer safe links than this, the first guess stands.</summary>
        public const int FewestSafeLinks = 30;

        /// <summary>δα narrows to <see cref="Margin"/> times this quantile of the safe links' CA differences.</summary>
        public const double Quantile = 0.96;
        public const double Margin = 1.3;

        /// <summary>In ppm. It still covers the paper's linking errors.</summary>
        public const double NarrowestCAThreshold = 0.25;
    }

    /// <summary>The tests that a call must pass to be reliable.</summary>
    public static class Calls
    {
        /// <summary>In groups.</summary>
        public const int ShortestFragment = 5;

        /// <summary>Of a fragment's groups. By CA alone, long fragments connect by chance.</summary>
        public const double LeastShareWithCB = 0.5;

        /// <summary>The least link score that holds a fragment together: under 0.5 ppm of difference in all.</summary>
        public const int CloseLinkScore = 3;

        /// <summary>The lead in plausibility that a group without connections needs over every empty residue.</summary>
        public const double LoneGroupLead = 2;

        /// <summary>A group connects "about as well" as another if its linking score is at most this lower.</summary>
        public const int RivalMargin = 2;

        /// <summary>Up to this linking score, that of one perfect link, a group is free to leave its residue.</summary>
        public const int LooseLinkingScore = 5;
    }
}
