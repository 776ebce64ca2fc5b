# Wraps the step-by-step pipeline as an engine, so that the benchmark's run.ps1 can run it.
Import-Module "$PSScriptRoot/../NmrAssign.psd1" -Global

function Invoke-StepAssignment([NmrAssign.ProteinSequence] $Sequence, [int] $Seed, [switch] $Deuterated) {
    $input | Sync-PeakList | New-SpinSystem -Deuterated:$Deuterated | Where-Object { -not $_.IsSideChain } |
        Get-ResidueType -Sequence $Sequence -Deuterated:$Deuterated | Join-SpinSystem |
        Find-FragmentPosition -Sequence $Sequence | New-Assignment
}
