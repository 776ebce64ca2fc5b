<#
.SYNOPSIS
Runs Invoke-MbaAssignment on the clean, consistent and noisy scenarios of its paper, simulated from deposited shifts.
.EXAMPLE
dotnet pwsh benchmarks/Measure-MbaScenario.ps1 -Entries ../shared/bmrb/test
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string] $Entries,
    [ValidateSet('Clean', 'Consistent', 'Noisy')] [string[]] $Scenario = ('Clean', 'Consistent', 'Noisy'),
    [int] $First = [int]::MaxValue,
    [double] $TimeLimit = 10
)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../NmrAssign.psd1" -Verbose:$false

# The scenarios serve only this benchmark, so they are internal to the module.
$simulator = (Get-Command Invoke-MbaAssignment).OutputType[0].Type.Assembly.GetType('NmrAssign.Simulation.MbaScenario').GetMethod('Draw')
$fasta = New-TemporaryFile

function Measure-Entry([System.IO.FileInfo] $File, [string] $Noise) {
    Set-Content $fasta (Select-String -LiteralPath $File -Pattern '^# sequence: (\w+)').Matches[0].Groups[1].Value
    $sequence = Import-ProteinSequence $fasta
    [NmrAssign.ChemicalShift[]] $shifts = Import-ChemicalShift $File.FullName
    $kind = [enum]::Parse($simulator.GetParameters()[2].ParameterType, $Noise)
    $data = $simulator.Invoke($null, @($sequence.psobject.BaseObject, $shifts, $kind, [random]::new([int] $File.BaseName)))

    $processor = (Get-Process -Id $PID).CPU
    $clock = [System.Diagnostics.Stopwatch]::StartNew()
    $result = $data.Systems | Invoke-MbaAssignment $sequence -TimeLimit $TimeLimit -WarningAction SilentlyContinue -Verbose:$false
    $reliable = @(0..($sequence.Length - 1) | Where-Object { $result.Residues[$_].Reliable -and $result.Residues[$_].SpinSystem })
    [pscustomobject] @{
        Entry      = $File.BaseName
        Seconds    = $clock.Elapsed.TotalSeconds
        CpuSeconds = (Get-Process -Id $PID).CPU - $processor
        Complete   = $result.IsComplete
        Mappings   = $result.Mappings.Count
        Assignable = @($data.Truth | Where-Object { $_ }).Count
        Reliable   = $reliable.Count
        Right      = @($reliable | Where-Object { $result.Residues[$_].SpinSystem -eq $data.Truth[$_] }).Count
    }
}

try {
    $table = foreach ($noise in $Scenario) {
        $rows = @(Get-ChildItem $Entries -Filter *.tsv | Select-Object -First $First | ForEach-Object { Measure-Entry $_ $noise })
        $rows | Format-Table | Out-String | Write-Verbose
        $assignable, $reliable, $right = ($rows | Measure-Object Assignable, Reliable, Right -Sum).Sum
        $middle = [math]::Floor($rows.Count / 2)
        [pscustomobject] @{
            Scenario      = $noise
            Complete      = "$(@($rows | Where-Object Complete).Count) of $($rows.Count)"
            'Reliable %'  = 100 * $reliable / $assignable
            'Right %'     = 100 * $right / [math]::Max(1, $reliable)
            Wrong         = [int] ($reliable - $right)
            'Median s'    = @($rows.Seconds | Sort-Object)[$middle]
            'Median CPU s' = @($rows.CpuSeconds | Sort-Object)[$middle]
        }
    }
    $table | Format-Table
}
finally { Remove-Item $fasta }
