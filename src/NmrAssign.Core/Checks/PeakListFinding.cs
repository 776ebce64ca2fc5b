namespace NmrAssign;

/// <summary>How much a finding matters.</summary>
public enum FindingSeverity
{
    /// <summary>A measurement, or something that the assignment allows for by itself.</summary>
    Information,

    /// <summary>The assignment will run, but may be poorer or wrong.</summary>
    Warning,

    /// <summary>Put this right before assigning.</summary>
    Error,
}

/// <summary>One thing that a check of the peak lists has found.</summary>
public sealed class PeakListFinding
{
    internal PeakListFinding(
        PeakList? list,
        string check,
        FindingSeverity severity,
        string message,
        string? advice = null,
        double? value = null
    )
    {
        List = list?.Name;
        Check = check;
        Severity = severity;
        Message = message;
        Advice = advice;
        Value = value;
    }

    /// <summary>The list's name; null for a finding about the lists together.</summary>
    public string? List { get; }

    /// <summary>
    /// What was checked: Count, Duplicates, Signs, Offset, Scatter, Referencing, Aliasing, Experiment or Links.
    /// </summary>
    public string Check { get; }

    /// <summary>Whether it is only information, a warning, or an error to put right before assigning.</summary>
    public FindingSeverity Severity { get; }

    /// <summary>What was found.</summary>
    public string Message { get; }

    /// <summary>What to do; null where there is nothing to do.</summary>
    public string? Advice { get; }

    /// <summary>
    /// The figure behind the finding, or null. Count: found over expected. Duplicates: their number. Aliasing: the
    /// proposed sweep width in ppm. Referencing: the error in ppm.
    /// </summary>
    public double? Value { get; }

    /// <inheritdoc/>
    public override string ToString()
    {
        var prefix = List is null ? "" : $"{List}: ";
        return $"{prefix}{Message} {Advice}".TrimEnd();
    }
}
