<#
.SYNOPSIS
The largest share of amides on which two of five seeds make conflicting reliable calls, over a suite of peak lists.
#>
param([string] $Suite = 'backbone', [string] $Out = "$PSScriptRoot/../out/bench")
$ErrorActionPreference = 'Stop'
Import-Module "$PSScriptRoot/../NmrAssign.psd1"

$runs = foreach ($seed in 1..5) {
    $null = & "$PSScriptRoot/Invoke-Benchmark.ps1" -Suite $Suite -Engine Invoke-NmrAssignment -Seed $seed -Out $Out
    $calls = @{}
    foreach ($file in Get-ChildItem "$Out/$Suite/Invoke-NmrAssignment-$seed/*.csv") {
        $file | Import-ChemicalShift | Where-Object { $_.Reliable -and $_.Atom -in 'H', 'N' } |
            Group-Object Residue | ForEach-Object { $calls["$($file.BaseName) $($_.Name)"] = $_.Group.Shift }
    }
    $calls
}
$shares = foreach ($first in $runs) {
    foreach ($second in $runs) {
        $both = @($first.Keys | Where-Object { $second.ContainsKey($_) })
        $conflicts = $both.Where({
            [math]::Abs($first[$_][0] - $second[$_][0]) -gt 0.05 -or [math]::Abs($first[$_][1] - $second[$_][1]) -gt 0.5
        })
        $conflicts.Count / $both.Count
    }
}
$worst = ($shares | Measure-Object -Maximum).Maximum
'{0:P2} of the amides that two seeds both call reliably differ, at worst.' -f $worst
