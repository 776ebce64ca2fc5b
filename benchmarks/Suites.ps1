# Dot-sourced: the suites, and which engines run on each.
$shared = "$PSScriptRoot/../../shared"
$python = (Get-Command python3, python -CommandType Application -ErrorAction Ignore | Select-Object -First 1).Source
if (-not $python -or -not (Test-Path $shared)) { throw 'The benchmarks need Python 3, and ../shared beside the clone.' }

$engines = [ordered] @{
    default    = 'Invoke-NmrAssignment'
    GARANT     = 'Invoke-GarantAssignment'
    MATCH      = 'Invoke-MatchAssignment'
    AUTOASSIGN = 'Invoke-AutoAssign'
    GANA       = 'Invoke-GanaAssignment'
    MBA2       = 'Invoke-MbaAssignment'
}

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

$comparedSuites = 'backbone', 'spins', 'links', 'peaks', 'large', 'apsy6', 'apsy45', 'hnn', 'sparse'
$atomSuites = 'allatom', 'noesy', 'homo'
$degradedSuites = 'picked', 'drift', 'gaps', 'minor', 'foreign', 'mutant', 'ca-only'

# Each method is run as published on the data that come closest to its paper's.
$publishedSuites = @{
    GARANT     = 'homo', 'noesy'
    MATCH      = 'apsy6', 'spins'
    AUTOASSIGN = 'backbone', 'spins'
    GANA       = 'links', 'spins'
    MBA2       = 'backbone', 'spins'
}

# In seconds for each case, on one core.
function Get-TimeLimit([string] $Suite) {
    if ($Suite -in $atomSuites) { return 120 }
    if ($Suite -in 'peaks', 'apsy6', 'apsy45', 'sparse') { return 10 }
    30
}

# The engine is a key of $engines, or any cmdlet.
function New-Run([string] $Suite, [string] $Engine, [switch] $AsPublished) {
    [pscustomobject] @{
        Suite       = $Suite
        Name        = if ($AsPublished) { "$Engine-published" } else { $Engine }
        Cmdlet      = $engines[$Engine] ?? $Engine
        AsPublished = [bool] $AsPublished
    }
}

function Get-WholeRun {
    foreach ($suite in $atomSuites) { 'default', 'GARANT' | ForEach-Object { New-Run $suite $_ } }
    foreach ($engine in $engines.Keys) {
        $comparedSuites | ForEach-Object { New-Run $_ $engine }
        $publishedSuites[$engine] | Where-Object { $_ } | ForEach-Object { New-Run $_ $engine -AsPublished }
    }
    $degradedSuites + 'sparse-structure' | ForEach-Object { New-Run $_ 'default' }
}

# Makes the suite under $Out if it is simulated or degraded, and not there yet.
function Get-SuiteFolder([string] $Name, [string] $Out) {
    $isDegraded = $Name -in $degradedSuites
    if (-not $isDegraded -and -not $simulations.ContainsKey($Name)) { return "$shared/cases/$Name" }
    $folder = "$Out/suites/$Name"
    if (Test-Path $folder) { return $folder }
    if ($isDegraded) {
        $cases = Get-ChildItem "$shared/cases/backbone" -Directory
        & $python -B "$shared/bench/degrade.py" $Name $folder $cases.FullName | Write-Verbose
    } else {
        $kind, $entries = $simulations[$Name]
        $files = Get-Item @($entries).ForEach({ "$shared/bmrb/$_.tsv" })
        $options = @(if ($Name -like '*-structure') { '--structure' })
        & $python -B "$shared/bench/simulate.py" $kind $folder $files.FullName @options | Write-Verbose
    }
    $folder
}
