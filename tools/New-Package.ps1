<#
.SYNOPSIS
Packs the built module as a .nupkg for a repository and a .zip for offline machines. Called by build.ps1 Package.
#>
param([string] $Destination)
$ErrorActionPreference = 'Stop'
if (-not (Get-Command Compress-PSResource -ErrorAction Ignore)) {
    throw 'Packaging needs PSResourceGet 1.1, which comes with PowerShell 7.5 and later.'
}
if (-not $Destination) { $Destination = Join-Path (Split-Path $PSScriptRoot) 'out/package' }
$out = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Destination)
$null = [System.IO.Directory]::CreateDirectory($out)
$stage = Join-Path ([System.IO.Path]::GetTempPath()) ([guid]::NewGuid())
try {
    $folder = & (Join-Path $PSScriptRoot 'Copy-Build.ps1') $stage
    $files = 'nupkg', 'zip' | ForEach-Object { Join-Path $out "NmrAssign.$(Split-Path $folder -Leaf).$_" }
    $files | ForEach-Object { [System.IO.File]::Delete($_) }
    Compress-PSResource -Path $folder -DestinationPath $out
    $installer = "NmrAssign/$(Split-Path $folder -Leaf)/tools/Install-Build.ps1"
    Set-Content -LiteralPath (Join-Path $stage 'Install.ps1') "& (Join-Path `$PSScriptRoot '$installer') @args"
    $batch = '@echo off', 'powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0Install.ps1" %*', 'pause', ''
    [System.IO.File]::WriteAllText((Join-Path $stage 'Install.cmd'), $batch -join "`r`n")
    Add-Type -AssemblyName System.IO.Compression.FileSystem
    [System.IO.Compression.ZipFile]::CreateFromDirectory($stage, $files[1])
    $files | ForEach-Object { "Wrote $((Get-Item -LiteralPath $_).FullName)" }
} finally {
    Remove-Item -LiteralPath $stage -Recurse -Force -ErrorAction Ignore
}
