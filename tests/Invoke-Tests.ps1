<#
.SYNOPSIS
Runs xUnit, then Pester against the built module, and ends with the total. Called by build.ps1 Test.
#>
$ErrorActionPreference = 'Stop'
$project = Join-Path $PSScriptRoot 'NmrAssign.Tests/NmrAssign.Tests.csproj'
$report = Join-Path $PSScriptRoot '../out/xunit.trx'
if (Test-Path -LiteralPath $report) { Remove-Item -LiteralPath $report }

dotnet test $project --configuration Release --logger "trx;LogFileName=$report"
$xunitBroke = $LASTEXITCODE -ne 0
$counters = ([xml] (Get-Content -LiteralPath $report -Raw)).TestRun.ResultSummary.Counters

# Pester comes from NuGet with the test project, so nothing has to be installed.
$properties = (dotnet msbuild $project -getProperty:NuGetPackageRoot -getProperty:PesterVersion | Out-String | ConvertFrom-Json).Properties
Import-Module (Join-Path $properties.NuGetPackageRoot "pester/$($properties.PesterVersion)/tools/Pester.psd1")
$ErrorActionPreference = 'Continue'
$pester = Invoke-Pester -Path (Join-Path $PSScriptRoot 'Pester') -PassThru

$failed = [int] $counters.failed + $pester.FailedCount + $pester.FailedBlocksCount + $pester.FailedContainersCount
if (($xunitBroke -or $pester.Result -ne 'Passed') -and -not $failed) { $failed = 1 }
$skipped = [int] $counters.total - [int] $counters.executed + $pester.SkippedCount
"$([int] $counters.passed + $pester.PassedCount) passed, $failed failed$(if ($skipped) { ", $skipped skipped" })"
exit ([int] ($failed -gt 0))
