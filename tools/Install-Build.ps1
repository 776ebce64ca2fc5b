<#
.SYNOPSIS
Installs the built module for the current user, or into the module folder given. Called by build.ps1 Install.
#>
param([string] $Destination)
$ErrorActionPreference = 'Stop'
if (-not $Destination) {
    $documents = [Environment]::GetFolderPath('MyDocuments')
    $Destination = if ($PSVersionTable.PSEdition -ne 'Core') { Join-Path $documents 'WindowsPowerShell/Modules' }
    elseif ($IsWindows) { Join-Path $documents 'PowerShell/Modules' }
    else { [System.Management.Automation.Platform]::SelectProductNameForDirectory('USER_MODULES') }
}
"Installed in $(& (Join-Path $PSScriptRoot 'Copy-Build.ps1') $Destination)"
