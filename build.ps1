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

function Build-Module {
    $project = Join-Path $PSScriptRoot 'src/NmrAssign.Cmdlets'
    Invoke-Dotnet 'build', $project, '--configuration', 'Release', '--verbosity', 'quiet'
    foreach ($framework in 'net8.0', 'net472') {
        $target = Join-Path $PSScriptRoot "module/bin/$framework"
        if (Test-Path -LiteralPath $target) { Remove-Item -LiteralPath $target -Recurse -Force }
        $dependencies = [System.IO.Directory]::CreateDirectory((Join-Path $target 'dependencies')).FullName
        foreach ($file in [System.IO.Directory]::GetFiles((Join-Path $project "bin/Release/$framework"), '*.dll')) {
            $name = [System.IO.Path]::GetFileName($file)
            $folder = if ($name -in 'NmrAssign.Cmdlets.dll', 'NmrAssign.Core.dll') { $target } else { $dependencies }
            [System.IO.File]::Copy($file, (Join-Path $folder $name))
        }
    }
    # In a process of its own, since it loads the module and a process cannot unload it.
    $compiler = Join-Path $PSScriptRoot 'tools/Build-Help.ps1'
    if ($PSVersionTable.PSEdition -eq 'Core' -and (Get-Process -Id $PID).Name -eq 'dotnet') {
        dotnet (Join-Path $PSHOME 'pwsh.dll') -NoProfile -File $compiler
    } else {
        & (Get-Process -Id $PID).Path -NoProfile -File $compiler
    }
    if ($LASTEXITCODE) { throw 'The help could not be compiled.' }
}

if ($Task -eq 'Lint') {
    Invoke-Dotnet 'tool', 'restore'
    Invoke-Dotnet 'csharpier', 'check', $PSScriptRoot
    Invoke-Dotnet 'format', $solution, '--verify-no-changes'
    Invoke-Dotnet 'build', $solution, '--configuration', 'Release', '--verbosity', 'quiet'
}
if ($Task -notin 'Lint', 'Accuracy') { Build-Module }
if ($Task -eq 'Demo') { & (Join-Path $PSScriptRoot 'examples/Invoke-Demo.ps1') }
if ($Task -eq 'Bench') { & (Join-Path $PSScriptRoot 'benchmarks/Invoke-Benchmark.ps1') }
if ($Task -eq 'Package') { & (Join-Path $PSScriptRoot 'tools/New-Package.ps1') $Destination }
if ($Task -eq 'Install') { & (Join-Path $PSScriptRoot 'tools/Install-Build.ps1') $Destination }
if ($Task -in 'Test', 'Accuracy') {
    & (Join-Path $PSScriptRoot 'tests/Invoke-Tests.ps1') -Accuracy:($Task -eq 'Accuracy')
    exit $LASTEXITCODE
}
