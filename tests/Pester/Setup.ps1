# Dot-sourced by every test file: loads the built module and the simulated example.
$root = (Resolve-Path -LiteralPath "$PSScriptRoot/../..").Path
$manifest = Join-Path $root 'NmrAssign.psd1'
Import-Module $manifest
$ProgressPreference = 'SilentlyContinue'
$example = Join-Path $root 'examples/simulated'
$sequence = Import-ProteinSequence "$example/sequence.fasta"
$lists = Get-ChildItem "$example/*.list" | Import-PeakList
$truth = Import-ChemicalShift "$example/true-shifts.csv"
