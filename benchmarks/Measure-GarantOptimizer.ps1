<#
.SYNOPSIS
Figure 3 of the GARANT paper on one case: the schedule against constant temperatures, and both optimisers against one.
#>
param([string] $Case = "$PSScriptRoot/../../shared/cases/allatom/l22", [int] $Population = 30)
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
Import-Module "$PSScriptRoot/../NmrAssign.psd1"
$sequence = Import-ProteinSequence "$Case/sequence.fasta"
$lists = Import-PeakList "$Case/*.list"
$reference = Import-ChemicalShift "$Case/reference.tsv"

$variants = [ordered] @{
    'schedule, both optimisers' = @{}
    'constant T = 2'            = @{ Schedule = @(2) * 21 }
    'constant T = 0'            = @{ Schedule = @(0) * 21 }
    'evolutionary only'         = @{ Optimizer = 'Evolutionary' }
    'local only'                = @{ Optimizer = 'Local' }
}
foreach ($name in $variants.Keys) {
    $options = $variants[$name]
    $result = $lists | Invoke-GarantAssignment $sequence -AsPublished -Population $Population @options
    $course = $result.Details['Generations'] | ConvertFrom-Csv -Delimiter ' '
    $atStep = 1, 7, 14, 21 | ForEach-Object { ($course | Where-Object step -EQ $_)[-1].'information-per-atom' }
    $recall = ($result | Measure-AssignmentScore -Reference $reference).Atoms.Recall
    "| $name | $($atStep -join ' | ') | $($course[-1].'new-mappings-%') | $([math]::Round(100 * $recall)) |"
}
