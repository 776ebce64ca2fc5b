<#
.SYNOPSIS
Copies what a user needs of the built module to <Destination>/NmrAssign/<version>, replacing that version.
Returns the folder.
#>
param([Parameter(Mandatory)] [string] $Destination)
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
$manifest = Get-Content -LiteralPath (Join-Path $root 'NmrAssign.psd1') -Raw
$version = [regex]::Match($manifest, "ModuleVersion += '(.+)'").Groups[1].Value
$modules = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)
$folder = [System.IO.Path]::Combine($modules, 'NmrAssign', $version)
$separator = [System.IO.Path]::DirectorySeparatorChar
$isInPlace = $root -eq $folder -and -not (Test-Path -LiteralPath (Join-Path $root 'src'))
if (-not $isInPlace -and ($root + $separator).StartsWith($folder + $separator, 'OrdinalIgnoreCase')) {
    throw "$folder holds this clone, and cannot be replaced."
}
$shipped = 'NmrAssign.psd1', 'module', 'en-US', 'examples', 'docs', 'README.md', 'LICENSE', 'THIRD-PARTY-NOTICES'
$installer = 'Install-Build.ps1', 'Copy-Build.ps1', 'Set-Folder.ps1'
if (-not $isInPlace) {
    & (Join-Path $PSScriptRoot 'Set-Folder.ps1') $folder {
        param([string] $Copy)
        $shipped | ForEach-Object { Copy-Item -LiteralPath (Join-Path $root $_) -Destination $Copy -Recurse }
        $tools = [System.IO.Directory]::CreateDirectory((Join-Path $Copy 'tools')).FullName
        $installer | ForEach-Object { Copy-Item -LiteralPath (Join-Path $root "tools/$_") -Destination $tools }
    }
}
# Windows marks what comes out of a downloaded zip, and .NET Framework then refuses to load it.
if ($env:OS -eq 'Windows_NT') { Get-ChildItem -LiteralPath $folder -Recurse -File | Unblock-File }
$folder
