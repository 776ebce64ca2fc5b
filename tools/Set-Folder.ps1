<#
.SYNOPSIS
Gives a folder new content, whole or not at all. The new one is made beside it, and then the two are exchanged.
.PARAMETER Fill
Gets the path of an empty folder.
#>
param([Parameter(Mandatory)] [string] $Folder, [Parameter(Mandatory)] [scriptblock] $Fill)
$ErrorActionPreference = 'Stop'

function Get-Fingerprint([string] $Path) {
    $files = Get-ChildItem -LiteralPath $Path -Recurse -File -Force | Sort-Object FullName
    $hashes = foreach ($file in $files) { $file.Name + (Get-FileHash -LiteralPath $file.FullName).Hash }
    "$hashes"
}

# Windows lets a loaded DLL be renamed but not written, and what cannot be deleted would be left behind.
function Test-InUse([string] $Path) {
    if ($env:OS -ne 'Windows_NT') { return $false }
    foreach ($file in Get-ChildItem -LiteralPath $Path -Recurse -Filter *.dll | Where-Object { -not $_.IsReadOnly }) {
        try { $file.Open('Open', 'ReadWrite', 'None').Dispose() } catch [System.IO.IOException] { return $true }
    }
    $false
}

$new = "$Folder.new"
$old = "$Folder.old"
$inUse = "$Folder is in use, and is left as it was. Close each PowerShell that has loaded NmrAssign, and try again."

# After a process was killed between the two moves, the old folder is the only one.
if ((Test-Path -LiteralPath $old) -and -not (Test-Path -LiteralPath $Folder)) { [IO.Directory]::Move($old, $Folder) }
$new, $old | Where-Object { Test-Path -LiteralPath $_ } | ForEach-Object { Remove-Item -LiteralPath $_ -Recurse -Force }
try {
    $null = & $Fill ([IO.Directory]::CreateDirectory($new).FullName)
    if (Test-Path -LiteralPath $Folder) {
        if ((Get-Fingerprint $new) -eq (Get-Fingerprint $Folder)) { return }
        if (Test-InUse $Folder) { throw $inUse }
        try { [IO.Directory]::Move($Folder, $old) } catch { throw $inUse }
    }
    try { [IO.Directory]::Move($new, $Folder) }
    catch {
        if (Test-Path -LiteralPath $old) { [IO.Directory]::Move($old, $Folder) }
        throw
    }
    Remove-Item -LiteralPath $old -Recurse -Force -ErrorAction Ignore
} finally {
    Remove-Item -LiteralPath $new -Recurse -Force -ErrorAction Ignore
}
