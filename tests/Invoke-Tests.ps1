<#
.SYNOPSIS
Runs xUnit and, beside it, Pester against the built module, and ends with the total. Called by build.ps1.
.PARAMETER Accuracy
Runs the slower floors on measured data instead.
#>
param([switch] $Accuracy)
$ErrorActionPreference = 'Stop'
$project = Join-Path $PSScriptRoot 'NmrAssign.Tests/NmrAssign.Tests.csproj'
$report = Join-Path $PSScriptRoot '../out/xunit.trx'

function Start-Xunit([string] $Filter) {
    if (Test-Path -LiteralPath $report) { Remove-Item -LiteralPath $report }
    dotnet build $project --configuration Release --verbosity quiet | Out-Host
    if ($LASTEXITCODE) { throw 'The tests could not be built.' }
    $logger = "trx;LogFileName=$report"
    $start = [System.Diagnostics.ProcessStartInfo] @{
        FileName               = 'dotnet'
        Arguments              = "test `"$project`" -c Release --no-build --filter $Filter --logger `"$logger`""
        UseShellExecute        = $false
        RedirectStandardOutput = $true
    }
    $process = [System.Diagnostics.Process]::Start($start)
    [pscustomobject] @{ Process = $process; Output = $process.StandardOutput.ReadToEndAsync() }
}

function Receive-Xunit([psobject] $Started) {
    $Started.Process.WaitForExit()
    $Started.Output.Result | Out-Host
    $broke = $Started.Process.ExitCode -ne 0
    $counters = ([xml] (Get-Content -LiteralPath $report -Raw)).TestRun.ResultSummary.Counters
    [pscustomobject] @{
        Passed  = [int] $counters.passed
        Failed  = [math]::Max([int] $counters.failed, [int] $broke)
        Skipped = [int] $counters.total - [int] $counters.executed
    }
}

function Import-Pester {
    # Pester comes from NuGet with the test project, so nothing has to be installed.
    $json = dotnet msbuild $project -getProperty:NuGetPackageRoot -getProperty:PesterVersion | Out-String
    $properties = ($json | ConvertFrom-Json).Properties
    Import-Module (Join-Path $properties.NuGetPackageRoot "pester/$($properties.PesterVersion)/tools/Pester.psd1")
}

function Invoke-ModuleTest {
    $ErrorActionPreference = 'Continue'
    $pester = Invoke-Pester -Path (Join-Path $PSScriptRoot 'Pester') -PassThru
    $failures = $pester.FailedCount + $pester.FailedBlocksCount + $pester.FailedContainersCount
    [pscustomobject] @{
        Passed  = $pester.PassedCount
        Failed  = [math]::Max($failures, [int] ($pester.Result -ne 'Passed'))
        Skipped = $pester.SkippedCount
    }
}

if ($Accuracy) {
    $runs = Receive-Xunit (Start-Xunit 'Category=Accuracy')
} else {
    $xunit = Start-Xunit 'Category!=Accuracy'
    Import-Pester
    $runs = @(Invoke-ModuleTest)
    $runs += Receive-Xunit $xunit
}
$passed, $failed, $skipped = ($runs | Measure-Object Passed, Failed, Skipped -Sum).Sum
"$passed passed, $failed failed$(if ($skipped) { ", $skipped skipped" })"
exit ([int] ($failed -gt 0))
