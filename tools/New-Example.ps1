<#
.SYNOPSIS
Writes the simulated peak lists of examples/simulated, and the shifts that they were made from.
#>
$ErrorActionPreference = 'Stop'
[cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
Import-Module "$PSScriptRoot/../NmrAssign.psd1"
$folder = "$PSScriptRoot/../examples/simulated"

$sequence = Import-ProteinSequence "$folder/sequence.fasta"
$lists = New-SimulatedPeakList $sequence -MissingFraction 0.15 -NoiseFraction 0.2 -Seed 1
foreach ($list in $lists) {
    $label = @('?') * $list.Axes.Count -join '-'
    $layout = '{0,12}{1}{2,14:F0}'
    $header = $layout -f 'Assignment', (-join $list.Axes.ForEach({ '{0,10}' -f "w$($_.Number)" })), 'Data Height'
    $rows = foreach ($peak in $list.Peaks) {
        $layout -f $label, (-join $peak.Position.ForEach({ '{0,10:F3}' -f $_ })), $peak.Height
    }
    Set-Content "$folder/$($list.Name).list" (@('# Simulated, not measured.', $header, '') + $rows)
}
$lists[0].TrueShifts | Select-Object Residue, ResidueType, Atom, Shift |
    Export-Csv "$folder/true-shifts.csv" -UseQuotes AsNeeded
