<#
.SYNOPSIS
Copies what a user needs of the built module to <Destination>/NmrAssign/<version>, replacing that version.
Returns the folder.
#>
param([Parameter(Mandatory)] [string] $Destination)
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$version = (Import-PowerShellDataFile -LiteralPath (Join-Path $root 'NmrAssign.psd1')).ModuleVersion
$modules = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)
$folder = [System.IO.Path]::Combine($modules, 'NmrAssign', $version)
$separator = [System.IO.Path]::DirectorySeparatorChar
if (($root + $separator).StartsWith($folder + $separator, 'OrdinalIgnoreCase')) {
    throw "$folder holds this clone, and cannot be replaced."
}
if (Test-Path -LiteralPath $folder) { Remove-Item -LiteralPath $folder -Recurse -Force }
$null = [System.IO.Directory]::CreateDirectory($folder)
$shipped = 'NmrAssign.psd1', 'module', 'en-US', 'examples', 'docs', 'README.md', 'LICENSE', 'THIRD-PARTY-NOTICES'
foreach ($item in $shipped) {
    Copy-Item -LiteralPath (Join-Path $root $item) -Destination $folder -Recurse
}
$folder
