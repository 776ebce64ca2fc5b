<#
.SYNOPSIS
Installs the built module for the current user, or into the module folder given. On Windows it does so for both
PowerShell 7 and Windows PowerShell 5.1. Called by build.ps1 Install, and by the installer in the zip.
#>
param([string] $Destination)
$ErrorActionPreference = 'Stop'
$documents = [Environment]::GetFolderPath('MyDocuments')
$folders = if ($Destination) { $Destination }
elseif ($env:OS -eq 'Windows_NT') { "$documents\PowerShell\Modules", "$documents\WindowsPowerShell\Modules" }
else { [System.Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }
foreach ($folder in $folders) { "Installed in $(& (Join-Path $PSScriptRoot 'Copy-Build.ps1') $folder)" }
