<#
.SYNOPSIS
Writes the simulated peak lists of examples/simulated, and the shifts that they were made from.
#>
$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
Import-Module "$PSScriptRoot/../NmrAssign.psd1"
$folder = "$PSScriptRoot/../examples/simulated"

$lists = Import-ProteinSequence "$folder/sequence.fasta" | New-SimulatedPeakList -MissingFraction 0.15 -NoiseFraction 0.2 -Seed 1
foreach ($list in $lists) {
    $label = @('?') * $list.Axes.Count -join '-'
    $header = '{0,12}{1}{2,14}' -f 'Assignment', (-join $list.Axes.ForEach({ '{0,10}' -f "w$($_.Number)" })), 'Data Height'
    $rows = $list.Peaks.ForEach({ '{0,12}{1}{2,14:F0}' -f $label, (-join $_.Position.ForEach({ '{0,10:F3}' -f $_ })), $_.Height })
    Set-Content "$folder/$($list.Name).list" (@('# Simulated, not measured.', $header, '') + $rows)
}
$lists[0].TrueShifts | Select-Object Residue, ResidueType, Atom, Shift | Export-Csv "$folder/true-shifts.csv" -UseQuotes AsNeeded
