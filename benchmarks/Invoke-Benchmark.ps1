<#
.SYNOPSIS
Runs the engines on the measured, simulated and degraded suites, and writes the tables and the chart of the manual.
Needs ../shared and Python 3, and takes about 45 minutes on two cores.
.PARAMETER Suite
Runs only these, and prints their figures. The manual is written only after a whole run.
.PARAMETER Engine
The cmdlets to run on them; all six by default.
.PARAMETER AsPublished
Passes that switch on to them.
.PARAMETER Resume
Keeps the results of an interrupted run.
#>
[CmdletBinding(DefaultParameterSetName = 'Whole')]
param(
    [Parameter(Mandatory, ParameterSetName = 'Part')] [string[]] $Suite,
    [Parameter(ParameterSetName = 'Part')] [string[]] $Engine,
    [Parameter(ParameterSetName = 'Part')] [switch] $AsPublished,
    [Parameter(ParameterSetName = 'Part')] [int] $Seed = 1,
    [string] $Out = "$PSScriptRoot/../out/bench",
    [switch] $Resume
)
$ErrorActionPreference = 'Stop'
. "$PSScriptRoot/Suites.ps1"

$cmdlets = if ($Engine) { $Engine -split ',' } else { $engines.Values }
$runs = if (-not $Suite) { Get-WholeRun } else {
    foreach ($name in $Suite -split ',') { $cmdlets | ForEach-Object { New-Run $name $_ -AsPublished:$AsPublished } }
}
$jobs = foreach ($run in $runs) {
    $null = New-Item -ItemType Directory -Force "$Out/$($run.Suite)"
    @{
        Run       = $run
        Cmdlet    = $run.Cmdlet
        Folder    = Get-SuiteFolder $run.Suite $Out
        Results   = "$Out/$($run.Suite)/$($run.Name)"
        TimeLimit = Get-TimeLimit $run.Suite
    }
}

$manifest = "$PSScriptRoot/../NmrAssign.psd1"
$pending = $jobs | Where-Object { -not $Resume -or -not (Test-Path "$($_.Results).json") }
$pending | ForEach-Object -ThrottleLimit ([Environment]::ProcessorCount) -Parallel {
    $PSDefaultParameterValues = @{
        "$($_.Cmdlet):TimeLimit"     = $_.TimeLimit
        "$($_.Cmdlet):ThrottleLimit" = 1
        "$($_.Cmdlet):WarningAction" = 'Ignore'
    }
    if ($_.Run.AsPublished) { $PSDefaultParameterValues["$($_.Cmdlet):AsPublished"] = $true }
    $options = @{ Suite = $_.Folder; Out = $_.Results; Module = $using:manifest; Engine = $_.Cmdlet }
    & "$using:shared/bench/run.ps1" @options -Seed $using:Seed 3> "$($_.Results).log"
    & $using:python -B "$using:shared/bench/score.py" $_.Folder $_.Results --json | Set-Content "$($_.Results).json"
}

$figures = foreach ($job in $jobs) {
    $all = (Get-Content "$($job.Results).json" | ConvertFrom-Json).ALL
    $unit = if ($job.Run.Suite -in $atomSuites) { 'atoms' } else { 'amides' }
    $all.$unit | Select-Object @{ n = 'suite'; e = { $job.Run.Suite } }, @{ n = 'engine'; e = { $job.Run.Name } }, *
}
$figures | Format-Table suite, engine, recall, precision, reliable_recall, reliable_precision
if (-not $Suite) { & "$PSScriptRoot/Write-BenchmarkPages.ps1" $Out }
