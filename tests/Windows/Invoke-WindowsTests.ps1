<#
.SYNOPSIS
Runs the tests that need Windows, and those of paths and exports. It installs the module for the current user, so it
is meant for a throwaway machine.
.PARAMETER Pester
The path of Pester's manifest.
.PARAMETER Packages
The folder that build.ps1 Package has written.
#>
param([Parameter(Mandatory)] [string] $Pester, [Parameter(Mandatory)] [string] $Packages)
# An error here must not leave a run with fewer tests.
trap { break }
Import-Module $Pester -ErrorAction Stop
$everywhere = 'Paths', 'Import-PeakList', 'Export-*' | ForEach-Object { "$PSScriptRoot/../Pester/$_.Tests.ps1" }
$configuration = New-PesterConfiguration
$configuration.Run.Path = @((Get-Item $everywhere).FullName)
$windowsOnly = New-PesterContainer -Path "$PSScriptRoot/Windows.Tests.ps1" -Data @{ Packages = $Packages }
$configuration.Run.Container = $windowsOnly
$configuration.Run.PassThru = $true
$configuration.TestRegistry.Enabled = $false
$run = Invoke-Pester -Configuration $configuration
$failed = $run.FailedCount + $run.FailedBlocksCount + $run.FailedContainersCount
"$($run.PassedCount) passed, $failed failed"
exit ([int] ($failed -gt 0))
