<#
.SYNOPSIS
Writes the results of a whole Invoke-Benchmark.ps1 into the manual, between the marks <!-- name --> and <!-- end -->.
#>
param([string] $Out = "$PSScriptRoot/../out/bench")
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Suites.ps1"
$docs = "$PSScriptRoot/../docs"

function Get-Result([string] $Suite, [string] $Name) {
    Get-Content "$Out/$Suite/$Name.json" | ConvertFrom-Json -AsHashtable
}

function Get-CaseName([System.Collections.IDictionary] $Result) { $Result.Keys | Where-Object { $_ -ne 'ALL' } }

function Format-Figure([object] $Value) {
    if ($null -eq $Value) { '–' } else { ([double] $Value).ToString('F1', [cultureinfo]::InvariantCulture) }
}

# Without a right call, precision says nothing.
function Format-Pair([System.Collections.IDictionary] $Figures, [string] $Prefix) {
    $recall = $Figures["${Prefix}recall"]
    if ($recall -eq 0) { '–' } else { "$(Format-Figure $recall) / $(Format-Figure $Figures["${Prefix}precision"])" }
}

function Format-Row([object[]] $Cells) { "| $($Cells -join ' | ') |" }

function Set-Table([string] $Page, [string] $Name, [string[]] $Header, [string[]] $Rows) {
    $path = "$docs/$Page.md"
    $text = Get-Content $path -Raw
    $marks = [regex] "(?s)(?<=<!-- $Name -->\n).*?(?=<!-- end -->)"
    if (-not $marks.IsMatch($text)) { throw "$path has no mark for the table $Name." }
    $lines = @(Format-Row $Header; Format-Row ($Header | ForEach-Object { '---' })) + $Rows
    Set-Content $path $marks.Replace($text, "`n$($lines -join "`n")`n`n") -NoNewline
}

function Set-Comparison([string] $Name, [scriptblock] $Cell) {
    $rows = foreach ($suite in $comparedSuites) {
        Format-Row (@("``$suite``") + @($engines.Keys | ForEach-Object { & $Cell (Get-Result $suite $_) $suite }))
    }
    Set-Table benchmarks $Name (@('suite') + $engines.Keys) $rows
}

function Format-Time([System.Collections.IDictionary] $Result, [string] $Suite) {
    if ($Result.ALL.amides.recall -eq 0) { return '–' }
    $seconds = @(Get-CaseName $Result | ForEach-Object { $Result[$_].seconds } | Sort-Object)
    $stopped = $seconds.Where({ $_ -ge (Get-TimeLimit $Suite) }).Count
    $median = Format-Figure $seconds[[math]::Floor($seconds.Count / 2)]
    if ($stopped) { "$median ($stopped)" } else { $median }
}

function Get-DefaultCell([System.Collections.IDictionary] $Figures) {
    $Figures.n
    Format-Pair $Figures
    Format-Pair $Figures 'reliable_'
    Format-Figure $Figures.calibration_error
}

Set-Comparison calls { param($Result) Format-Pair $Result.ALL.amides }
Set-Comparison reliable { param($Result) Format-Pair $Result.ALL.amides 'reliable_' }
Set-Comparison seconds { param($Result, $Suite) Format-Time $Result $Suite }

$columns = 'all calls', 'reliable calls', 'calibration error'
$rows = foreach ($result in 'backbone', 'spins' | ForEach-Object { Get-Result $_ default }) {
    Get-CaseName $result | ForEach-Object { Format-Row (@($_) + (Get-DefaultCell $result[$_].amides)) }
}
Set-Table benchmarks cases (@('protein', 'amides') + $columns) $rows

$rows = foreach ($suite in $degradedSuites + 'sparse-structure') {
    Format-Row (@("``$suite``") + (Get-DefaultCell (Get-Result $suite default).ALL.amides))
}
Set-Table benchmarks degraded (@('suite', 'amides') + $columns) $rows

$rows = foreach ($suite in $atomSuites) {
    $ours = Get-Result $suite default
    $garant = Get-Result $suite GARANT
    foreach ($case in $suite -eq 'allatom' ? $ours.Keys : 'ALL') {
        $name = $case -eq 'ALL' ? "all of ``$suite``" : $case
        $times = $ours, $garant | ForEach-Object { Format-Figure $_[$case].seconds }
        $second = Format-Pair $garant[$case].atoms
        Format-Row (@($name) + (Get-DefaultCell $ours[$case].atoms) + $times[0], $second, $times[1])
    }
}
Set-Table benchmarks atoms (@('data', 'atoms') + $columns + 'seconds', 'GARANT, all calls', 'seconds') $rows

# Suite, case, what to call them, and what the paper reports for its nearest data.
$papers = @{
    garant     = @(
        , ('homo', 'ALL', '`homo` (the paper: tendamistat)', '81')
        , ('noesy', 'ALL', '`noesy` (cyclophilin A)', '84'))
    match      = @(
        , ('apsy6', '5560', 'TM1290, entry 5560 of `apsy6` (the paper: measured)', 'all right')
        , ('apsy6', 'ALL', '`apsy6`', '')
        , ('spins', 'ALL', '`spins`', ''))
    autoassign = @(
        , ('backbone', 'flpp3', 'flpp3, a curated set (the paper: eight or nine spectra)', '98 / over 99.5')
        , ('backbone', 'ALL', '`backbone`', '')
        , ('spins', 'ALL', '`spins`', ''))
    gana       = @(
        , ('links', 'ALL', '`links` (the paper: mean of 21 proteins)', '99.4 / 99.7')
        , ('links', '5471', 'of those, 5471 (723 residues)', '97.6 / 98.9')
        , ('spins', 'ALL', '`spins`', ''))
    mba2       = @(
        , ('backbone', 'ALL', '`backbone` (the paper: five sets of spin systems)', '(precision 98 to 100)')
        , ('spins', 'ALL', '`spins`', ''))
}
foreach ($method in $papers.Keys) {
    $rows = foreach ($row in $papers[$method]) {
        $suite, $case, $label, $paper = $row
        $cells = foreach ($name in "$($method.ToUpperInvariant())-published", $method.ToUpperInvariant()) {
            $figures = (Get-Result $suite $name)[$case][$suite -in $atomSuites ? 'atoms' : 'amides']
            "$(Format-Pair $figures) ($(Format-Pair $figures 'reliable_'))"
        }
        Format-Row (@($label, $paper) + $cells)
    }
    Set-Table "methods/$method" paper 'data', 'the paper', 'as published here', 'our default' $rows
}

$points = foreach ($suite in $comparedSuites) {
    foreach ($name in $engines.Keys) {
        $figures = (Get-Result $suite $name).ALL.amides
        [pscustomobject] @{ Engine = $name; Suite = $suite; Recall = $figures.recall; Precision = $figures.precision }
    }
}
& "$PSScriptRoot/Get-RecallChart.ps1" $points.Where({ $_.Recall }) | Set-Content "$docs/images/comparison.svg"
