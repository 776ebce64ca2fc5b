<#
.SYNOPSIS
Copies what a user needs of the built module to <Destination>/NmrAssign/<version>, replacing that version, and returns the folder.
#>
param([Parameter(Mandatory)] [string] $Destination)
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$version = (Import-PowerShellDataFile -LiteralPath (Join-Path $root 'NmrAssign.psd1')).ModuleVersion
$folder = [System.IO.Path]::Combine($ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination), 'NmrAssign', $version)
if (($root + [System.IO.Path]::DirectorySeparatorChar).StartsWith($folder + [System.IO.Path]::DirectorySeparatorChar, 'OrdinalIgnoreCase')) {
    throw "$folder holds this clone, and cannot be replaced."
}
if (Test-Path -LiteralPath $folder) { Remove-Item -LiteralPath $folder -Recurse -Force }
$null = [System.IO.Directory]::CreateDirectory($folder)
foreach ($item in 'NmrAssign.psd1', 'module', 'en-US', 'examples', 'docs', 'README.md', 'LICENSE', 'THIRD-PARTY-NOTICES') {
    Copy-Item -LiteralPath (Join-Path $root $item) -Destination $folder -Recurse
}
$folder
