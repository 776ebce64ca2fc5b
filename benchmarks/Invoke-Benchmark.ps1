<#
.SYNOPSIS
Runs engines on the measured, degraded and simulated suites, and writes out/bench/table.md.
Needs ../shared and Python 3.
#>
param(
    [string[]] $Suite = ('backbone', 'spins', 'links', 'peaks', 'large'),
    [string[]] $Engine = (
        'Invoke-NmrAssignment', 'Invoke-GarantAssignment', 'Invoke-MatchAssignment', 'Invoke-AutoAssign',
        'Invoke-GanaAssignment', 'Invoke-MbaAssignment'),
    [int] $Seed = 1,
    [string] $Out = "$PSScriptRoot/../out/bench"
)
$ErrorActionPreference = 'Stop'
$shared = "$PSScriptRoot/../../shared"
$python = (Get-Command python3, python -CommandType Application -ErrorAction Ignore | Select-Object -First 1).Source
if (-not $python -or -not (Test-Path $shared)) { throw 'The benchmarks need Python 3, and ../shared beside the clone.' }

# The kind of simulation, then the deposited entries that it starts from.
$simulations = @{
    links  = 'links', 'gana/*'
    peaks  = 'peaks', 'test/*'
    large  = 'peaks', 'gana/4354', 'gana/5471', 'named/6968'
    apsy6  = 'apsy6', 'named/5560', 'test/*'
    apsy45 = 'apsy45', 'test/*'
    hnn    = 'hnn', 'named/6968', 'train/7292', 'train/15179', 'train/16876', 'train/19521'
    sparse = 'sparse', '../structures/test/*'
    noesy  = 'noesy', 'test/6390', 'test/7086', 'test/10084'
    homo   = 'homo', 'test/5753', 'test/6845', 'test/11469', 'test/6469'
}

$simulations['sparse-structure'] = $simulations.sparse
$degradations = 'picked', 'drift', 'gaps', 'minor', 'foreign', 'mutant', 'ca-only'

function Get-DegradedFolder([string] $Kind) {
    $folder = "$Out/degraded/$Kind"
    if (-not (Test-Path $folder)) {
        $cases = Get-ChildItem "$shared/cases/backbone" -Directory
        & $python -B "$shared/bench/degrade.py" $Kind $folder $cases.FullName | Write-Verbose
    }
    $folder
}

function Get-SuiteFolder([string] $Name) {
    if ($Name -in $degradations) { return Get-DegradedFolder $Name }
    if (-not $simulations.ContainsKey($Name)) { return "$shared/cases/$Name" }
    $folder = "$Out/simulated/$Name"
    if (-not (Test-Path $folder)) {
        $kind, $entries = $simulations[$Name]
        $files = Get-Item @($entries).ForEach({ "$shared/bmrb/$_.tsv" })
        $options = @(if ($Name -like '*-structure') { '--structure' })
        & $python -B "$shared/bench/simulate.py" $kind $folder $files.FullName @options | Write-Verbose
    }
    $folder
}

$rows = foreach ($name in $Suite -split ',') {
    $folder = Get-SuiteFolder $name
    $unit = if ($name -in 'allatom', 'noesy', 'homo') { 'atoms' } else { 'amides' }
    foreach ($cmdlet in $Engine -split ',') {
        # GARANT works on peaks, which these suites lack.
        if ($cmdlet -eq 'Invoke-GarantAssignment' -and $name -in 'spins', 'links') { continue }
        $results = "$Out/$name/$cmdlet-$Seed"
        $manifest = "$PSScriptRoot/../NmrAssign.psd1"
        & "$shared/bench/run.ps1" -Suite $folder -Out $results -Module $manifest -Engine $cmdlet -Seed $Seed
        $all = (& $python -B "$shared/bench/score.py" $folder $results --json | ConvertFrom-Json).ALL
        $figures = $all.$unit
        $shares = $figures.recall, $figures.precision, $figures.reliable_recall, $figures.reliable_precision
        $layout = '| {0} | {1} | {2:F1} | {3:F1} | {4:F1} | {5:F1} | {6:F0} |'
        [string]::Format([cultureinfo]::InvariantCulture, $layout, @($name, $cmdlet) + $shares + $all.seconds)
    }
}
$header = '| suite | engine | recall | precision | reliable recall | reliable precision | seconds |'
@($header, ('| --- ' * 7 + '|')) + $rows | Tee-Object "$Out/table.md"
