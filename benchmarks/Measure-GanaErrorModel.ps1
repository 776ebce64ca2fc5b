<#
.SYNOPSIS
Rebuilds Table 4 of the GANA paper: mean precision and recall on deposited shifts with each kind of simulated error.
.EXAMPLE
dotnet pwsh benchmarks/Measure-GanaErrorModel.ps1 -Entry '../shared/bmrb/test/*.tsv'
#>
[CmdletBinding()]
param(
    [Parameter(Mandatory)] [string[]] $Entry,
    [ValidateSet('None', 'FalsePositives', 'FalseNegatives', 'LinkingErrors', 'Combined')]
    [string[]] $Errors = ('None', 'FalsePositives', 'FalseNegatives', 'LinkingErrors', 'Combined'),
    [int] $Rounds = 1,
    [int] $Seed = 1,
    [switch] $AsPublished
)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
$PSDefaultParameterValues = @{ 'Invoke-GanaAssignment:AsPublished' = $AsPublished }
Import-Module "$PSScriptRoot/../NmrAssign.psd1"
. "$PSScriptRoot/Read-BmrbEntry.ps1"

$proteins = @(Get-ChildItem $Entry | ForEach-Object { Read-BmrbEntry $_.FullName })

# The simulator is not part of the module's public surface.
$simulate = [NmrAssign.Assignment].Assembly.GetType('NmrAssign.Simulation.GroupSimulator').GetMethod('Simulate')
foreach ($kind in $Errors) {
    $scores = foreach ($protein in $proteins) {
        $model = [enum]::Parse($simulate.GetParameters()[2].ParameterType, $kind)
        $groups = $simulate.Invoke($null, @($protein.Sequence.psobject.BaseObject, $protein.Shifts, $model, $Seed))
        $groups | Invoke-GanaAssignment $protein.Sequence -Rounds $Rounds -Seed $Seed -WarningAction Ignore |
            Measure-AssignmentScore -Reference $protein.Shifts
    }
    [pscustomobject] @{
        Errors    = $kind
        Precision = [math]::Round(100 * ($scores.Amides.Precision | Measure-Object -Average).Average, 2)
        Recall    = [math]::Round(100 * ($scores.Amides.Recall | Measure-Object -Average).Average, 2)
    }
}
