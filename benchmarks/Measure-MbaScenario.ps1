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
    [double] $TimeLimit = 10,
    [switch] $AsPublished
)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$PSDefaultParameterValues = @{ 'Invoke-MbaAssignment:AsPublished' = $AsPublished }
Import-Module "$PSScriptRoot/../NmrAssign.psd1" -Verbose:$false

# The scenarios serve only this benchmark, so they are internal to the module.
$simulator = [NmrAssign.Assignment].Assembly.GetType('NmrAssign.Simulation.MbaScenario').GetMethod('Draw')
$fasta = New-TemporaryFile

function Measure-Entry([System.IO.FileInfo] $File, [string] $Noise) {
    Set-Content $fasta (Select-String -LiteralPath $File -Pattern '^# sequence: (\w+)').Matches[0].Groups[1].Value
    $sequence = Import-ProteinSequence $fasta
    [NmrAssign.ChemicalShift[]] $shifts = Import-ChemicalShift $File.FullName
    $kind = [enum]::Parse($simulator.GetParameters()[2].ParameterType, $Noise)
    $random = [random]::new([int] $File.BaseName)
    $data = $simulator.Invoke($null, @($sequence.psobject.BaseObject, $shifts, $kind, $random))

    $processor = (Get-Process -Id $PID).CPU
    $clock = [System.Diagnostics.Stopwatch]::StartNew()
    $result = $data.Systems | Invoke-MbaAssignment $sequence -TimeLimit $TimeLimit -WarningAction Ignore -Verbose:$false
    $seconds, $processor = $clock.Elapsed.TotalSeconds, ((Get-Process -Id $PID).CPU - $processor)

    # The paper calls a position reliable when all mappings agree on it; our flag asks for links too.
    $agreed = @($result.Residues | Where-Object { $_.SpinSystem -and $_.Reason -like 'all mappings agree*' })
    $wrong = @($agreed | Where-Object { $_.SpinSystem -ne $data.Truth[$_.Number - 1] })
    [pscustomobject] @{
        Entry         = $File.BaseName
        Seconds       = $seconds
        CpuSeconds    = $processor
        Complete      = $result.IsComplete
        Assignable    = @($data.Truth | Where-Object { $_ }).Count
        Agreed        = $agreed.Count
        AgreedWrong   = $wrong.Count
        Reliable      = @($agreed | Where-Object Reliable).Count
        ReliableWrong = @($wrong | Where-Object Reliable).Count
    }
}

try {
    $table = foreach ($noise in $Scenario) {
        $files = Get-ChildItem $Entries -Filter *.tsv | Select-Object -First $First
        $rows = @($files | ForEach-Object { Measure-Entry $_ $noise })
        $rows | Format-Table | Out-String | Write-Verbose
        $assignable, $agreed, $agreedWrong, $reliable, $reliableWrong =
            ($rows | Measure-Object Assignable, Agreed, AgreedWrong, Reliable, ReliableWrong -Sum).Sum
        $middle = [math]::Floor($rows.Count / 2)
        [pscustomobject] @{
            Scenario     = $noise
            Complete     = "$(@($rows | Where-Object Complete).Count) of $($rows.Count)"
            'Agreed %'   = 100 * $agreed / $assignable
            'A. right %' = 100 - 100 * $agreedWrong / [math]::Max(1, $agreed)
            'Reliable %' = 100 * $reliable / $assignable
            'R. right %' = 100 - 100 * $reliableWrong / [math]::Max(1, $reliable)
            'Median s'   = @($rows.Seconds | Sort-Object)[$middle]
            'CPU s'      = @($rows.CpuSeconds | Sort-Object)[$middle]
        }
    }
    $table | Format-Table
}
finally { Remove-Item $fasta }
