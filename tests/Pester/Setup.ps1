# Dot-sourced by every test file: loads the built module and the simulated example.
$root = (Resolve-Path -LiteralPath "$PSScriptRoot/../..").Path
$manifest = Join-Path $root 'NmrAssign.psd1'
Import-Module $manifest
$ProgressPreference = 'SilentlyContinue'
$example = Join-Path $root 'examples/simulated'
$sequence = Import-ProteinSequence "$example/sequence.fasta"
$lists = Get-ChildItem "$example/*.list" | Import-PeakList
$truth = Import-ChemicalShift "$example/true-shifts.csv"

function Get-Recall([NmrAssign.Assignment] $Result) { ($Result | Measure-AssignmentScore -Reference $truth).Recall }

# Without the terminal's colour codes.
function Get-PrintedLine([object] $Value) { ($Value | Out-String -Stream -Width 300) -replace '\x1b\[[0-9;]*m' }

function Set-ExampleProject([string] $Path) {
    Set-Content $Path 'version: 1', "sequence: '$example/sequence.fasta'", "spectra: ['$example/*.list']"
}
