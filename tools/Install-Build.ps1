<#
.SYNOPSIS
Installs the built module for the current user, or into the module folder given. Called by build.ps1 Install.
#>
param([string] $Destination)
$ErrorActionPreference = 'Stop'
if (-not $Destination) {
    $Destination = if ($PSVersionTable.PSEdition -ne 'Core') { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'WindowsPowerShell/Modules' }
    elseif ($IsWindows) { Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules' }
    else { [System.Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }
}
"Installed in $(& (Join-Path $PSScriptRoot 'Copy-Build.ps1') $Destination)"
