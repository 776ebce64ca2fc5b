namespace NmrAssign.Spectra.Recognition;

/// <summary>Why a list is not taken, which decides whether a job can go on without it.</summary>
internal enum Refusal
{
    /// <summary>The file, or what the user says of it, is wrong.</summary>
    Fault,

    /// <summary>The file is sound, but does not show what the list is.</summary>
    Doubt,

    /// <summary>The list is of an experiment that has no definition.</summary>
    UnknownExperiment,
}

/// <summary>Keeps the kind of a refusal with its error.</summary>
internal static class Refusals
{
    public static NmrDataException As(this NmrDataException error, Refusal refusal)
    {
        error.Data[nameof(Refusal)] = refusal;
        return error;
    }

    public static Refusal Of(NmrDataException error) => error.Data[nameof(Refusal)] as Refusal? ?? Refusal.Fault;
}
