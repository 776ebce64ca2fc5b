<#
.SYNOPSIS
Assigns the simulated example, lists what is left to check by eye, and writes shifts.csv and report.html to out/demo.
#>
$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../NmrAssign.psd1')
$example = Join-Path $PSScriptRoot 'simulated'
$out = [System.IO.Directory]::CreateDirectory((Join-Path $PSScriptRoot '../out/demo')).FullName

'Assigning simulated lists of a made-up protein, with noise and missing peaks.'
$sequence = Import-ProteinSequence (Join-Path $example 'sequence.fasta')
$peaks = Get-ChildItem -LiteralPath $example -Filter *.list | Import-PeakList
$result = $peaks | Invoke-NmrAssignment -Sequence $sequence
$result | Out-String

'Left to check by eye:'
$result.Residues | Where-Object { -not $_.Reliable } | Out-String -Width 100

'Against the shifts that the lists were simulated from:'
$truth = Import-ChemicalShift (Join-Path $example 'true-shifts.csv')
($result | Measure-AssignmentScore -Reference $truth).Amides | Out-String -Width 100

"Wrote $(($result | Export-Assignment (Join-Path $out 'shifts.csv') -Force -PassThru).FullName)"
$report = $result | Export-AssignmentReport (Join-Path $out 'report.html') -Force -PassThru
"Wrote $($report.FullName); open it in a browser."
