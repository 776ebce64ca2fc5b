using System.Management.Automation;
using NmrAssign.Formats;
using NmrAssign.Formats.Files;

namespace NmrAssign.Cmdlets;

/// <summary>Reads a protein's sequence.</summary>
[Cmdlet(VerbsData.Import, "ProteinSequence", DefaultParameterSetName = ByPath)]
[OutputType(typeof(ProteinSequence))]
public sealed class ImportProteinSequenceCommand : ImportCmdlet
{
    [Parameter]
    [ValidateNotNullOrEmpty]
    public string? Name { get; set; }

    [Parameter]
    [ValidateRange(-1_000_000, 1_000_000)]
    public int? FirstResidue { get; set; }

    private protected override IReadOnlyList<object> Read(TextFile file) =>
        [Readers.Sequence(file, Name, FirstResidue)];
}
