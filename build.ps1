<#
.SYNOPSIS
Builds, tests, lints, demonstrates, benchmarks, packages or installs NmrAssign. Needs only the .NET SDK.
.PARAMETER Destination
Where Package writes (out/package), or the module folder for Install (the current user's).
#>
[CmdletBinding()]
param(
    [ValidateSet('Build', 'Test', 'Accuracy', 'Demo', 'Lint', 'Package', 'Install', 'Bench')]
    [string] $Task = 'Build',
    [string] $Destination
)
$ErrorActionPreference = 'Stop'
$solution = Join-Path $PSScriptRoot 'NmrAssign.slnx'

function Invoke-Dotnet([string[]] $Arguments) {
    dotnet @Arguments
    if ($LASTEXITCODE) { throw "dotnet $($Arguments[0]) failed." }
}

# A process cannot unload the module, and while one has it loaded, Windows lets no later build replace it.
function Invoke-InNewProcess([string] $Script) {
    $path = Join-Path $PSScriptRoot $Script
    if ($PSVersionTable.PSEdition -eq 'Core' -and (Get-Process -Id $PID).Name -eq 'dotnet') {
        dotnet (Join-Path $PSHOME 'pwsh.dll') -NoProfile -File $path
    } else {
        & (Get-Process -Id $PID).Path -NoProfile -File $path
    }
    if ($LASTEXITCODE) { throw "$Script failed." }
}

function Build-Module {
    $project = Join-Path $PSScriptRoot 'src/NmrAssign.Cmdlets'
    Invoke-Dotnet 'build', $project, '--configuration', 'Release', '--verbosity', 'quiet'
    $public = 'NmrAssign.Cmdlets.dll', 'NmrAssign.Core.dll'
    & (Join-Path $PSScriptRoot 'tools/Set-Folder.ps1') (Join-Path $PSScriptRoot 'module/bin') {
        param([string] $Bin)
        foreach ($framework in 'net8.0', 'net472') {
            $target = Join-Path $Bin $framework
            $dependencies = [System.IO.Directory]::CreateDirectory((Join-Path $target 'dependencies')).FullName
            foreach ($file in [System.IO.Directory]::GetFiles((Join-Path $project "bin/Release/$framework"), '*.dll')) {
                $name = [System.IO.Path]::GetFileName($file)
                $into = if ($name -in $public) { $target } else { $dependencies }
                [System.IO.File]::Copy($file, (Join-Path $into $name))
            }
        }
    }
    Invoke-InNewProcess 'tools/Build-Help.ps1'
}

if ($Task -eq 'Lint') {
    Invoke-Dotnet 'tool', 'restore'
    Invoke-Dotnet 'csharpier', 'check', $PSScriptRoot
    Invoke-Dotnet 'format', $solution, '--verify-no-changes'
    Invoke-Dotnet 'build', $solution, '--configuration', 'Release', '--verbosity', 'quiet'
}
if ($Task -notin 'Lint', 'Accuracy') { Build-Module }
if ($Task -eq 'Demo') { Invoke-InNewProcess 'examples/Invoke-Demo.ps1' }
if ($Task -eq 'Bench') { & (Join-Path $PSScriptRoot 'benchmarks/Invoke-Benchmark.ps1') }
if ($Task -eq 'Package') { & (Join-Path $PSScriptRoot 'tools/New-Package.ps1') $Destination }
if ($Task -eq 'Install') { & (Join-Path $PSScriptRoot 'tools/Install-Build.ps1') $Destination }
if ($Task -in 'Test', 'Accuracy') {
    & (Join-Path $PSScriptRoot 'tests/Invoke-Tests.ps1') -Accuracy:($Task -eq 'Accuracy')
    exit $LASTEXITCODE
}
