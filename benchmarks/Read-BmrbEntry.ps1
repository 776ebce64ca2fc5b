# Dot-sourced by the benchmarks: reads a table of deposited shifts whose header has a '# sequence:' line.
function Read-BmrbEntry([string] $Path) {
    $fasta = [System.IO.Path]::GetTempFileName()
    try {
        $letters = (Select-String -LiteralPath $Path '^# sequence: (\w+)').Matches[0].Groups[1].Value
        Set-Content -LiteralPath $fasta '>entry', $letters
        [pscustomobject] @{
            Sequence = Import-ProteinSequence -LiteralPath $fasta
            Shifts   = [NmrAssign.ChemicalShift[]] (Import-ChemicalShift -LiteralPath $Path)
        }
    }
    finally { Remove-Item -LiteralPath $fasta }
}
