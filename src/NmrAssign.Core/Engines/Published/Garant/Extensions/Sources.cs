namespace NmrAssign.Engines.Published.Garant.Extensions;

/// <summary>Where the mapping of a backbone peak may come from.</summary>
internal enum Sources
{
    /// <summary>The parents. Other peaks only for a link, or where the first parent's mapping does not fit.</summary>
    Parents,

    /// <summary>The parents, equivalent peaks, and any peak in range.</summary>
    All,

    /// <summary>Equivalent peaks, and any peak in range.</summary>
    AllButParents,
}
