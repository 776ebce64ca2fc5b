<#
.SYNOPSIS
Rebuilds Figures 7 to 9 of the MATCH paper on a 6D APSY list simulated from deposited shifts.
.DESCRIPTION
Elimination deletes a share of the peaks. Variation moves every shift by up to so many standard deviations, alike in the
two peaks that show it. Recombination replaces a share of the peaks by false ones made of real coordinates.
Wrong is the paper's Delta: wrongly assigned amides, in per cent of those that the list shows. Cycles is its C.
.EXAMPLE
dotnet pwsh benchmarks/Measure-MatchRobustness.ps1 -Entry ../shared/bmrb/named/5560.tsv
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Entry,
    [int] $Repeats = 5,
    [switch] $AsPublished
)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$PSDefaultParameterValues = @{ 'Invoke-MatchAssignment:AsPublished' = $AsPublished }
Import-Module "$PSScriptRoot/../NmrAssign.psd1"
. "$PSScriptRoot/Read-BmrbEntry.ps1"

$protein = Read-BmrbEntry (Resolve-Path $Entry).Path
$axes = 'H', 'N', 'C', 'CA', 'N-1', 'H-1'
$atoms = 'H', 'N', 'C', 'CA', 'N', 'H'
$steps = 0, 0, -1, -1, -1, -1
$sigma = @{ H = 0.6; N = 4.0; C = 2.0; CA = 2.2 }
$scatter = @{ H = 0.003; N = 0.03; C = 0.06; CA = 0.06 }

function Measure-Run([string] $Test, [double] $Level, [int] $Seed) {
    $random = [random]::new($Seed)
    $shifts = @{}
    foreach ($shift in $protein.Shifts.Where({ $sigma.ContainsKey($_.Atom) })) {
        $move = if ($Test -eq 'Variation') { $Level * $sigma[$shift.Atom] * (2 * $random.NextDouble() - 1) } else { 0 }
        $shifts["$($shift.Residue) $($shift.Atom)"] = $shift.Shift + $move
    }
    $peaks = foreach ($residue in $protein.Sequence.Residues.Number) {
        $position = foreach ($axis in 0..5) {
            $value = $shifts["$($residue + $steps[$axis]) $($atoms[$axis])"]
            if ($null -ne $value) { $value + $scatter[$atoms[$axis]] * (2 * $random.NextDouble() - 1) }
        }
        if (@($position).Count -eq 6) {
            [pscustomobject] @{ Residue = $residue; Position = $position; Order = $random.NextDouble() }
        }
    }
    $lost = if ($Test -eq 'Variation') { 0 } else { [int] ($Level * $peaks.Count) }
    $kept = $peaks | Sort-Object Order | Select-Object -Skip $lost
    $rows = @($kept | ForEach-Object { "?-?-?-?-?-? $($_.Position)" })
    for ($count = 0; $Test -eq 'Recombination' -and $count -lt $lost; $count++) {
        $rows += "?-?-?-?-?-? $(foreach ($axis in 0..5) { $peaks[$random.Next($peaks.Count)].Position[$axis] })"
    }

    $file = [System.IO.Path]::GetTempFileName()
    Set-Content -LiteralPath $file (@('Assignment w1 w2 w3 w4 w5 w6') + $rows)
    try { $list = Import-PeakList -LiteralPath $file -Experiment APSY-HNCOCANH -AxisOrder $axes -WarningAction Ignore }
    finally { Remove-Item -LiteralPath $file }

    $result = $list | Invoke-MatchAssignment $protein.Sequence -Seed $Seed -WarningAction Ignore
    $calls = $result.Residues.Where({ $null -ne $_.H })
    $rightProtons = $calls.Where({ [math]::Abs($_.H - $shifts["$($_.Number) H"]) -lt 0.05 })
    $right = $rightProtons.Where({ [math]::Abs($_.N - $shifts["$($_.Number) N"]) -lt 0.5 }).Count
    $shown = @($kept | ForEach-Object { $_.Residue; $_.Residue - 1 } | Sort-Object -Unique).Count
    [pscustomobject] @{
        Right  = 100 * $right / $shown
        Wrong  = 100 * ($calls.Count - $right) / $shown
        Cycles = [double] (@($result.Details['Search'] -like 'Mean cycles*')[0] -replace '.*: ')
    }
}

$levels = [ordered] @{ Elimination = 0, 0.1, 0.2, 0.3; Variation = 0.5, 1, 1.5, 2; Recombination = 0.1, 0.2, 0.3 }
$table = foreach ($test in $levels.Keys) {
    foreach ($level in $levels[$test]) {
        $runs = 1..$Repeats | ForEach-Object { Measure-Run $test $level $_ }
        $row = [ordered] @{ Test = $test; Level = $level }
        foreach ($figure in 'Right', 'Wrong', 'Cycles') {
            $row[$figure] = [math]::Round(($runs.$figure | Measure-Object -Average).Average, 1)
        }
        [pscustomobject] $row
    }
}
$table | Format-Table
