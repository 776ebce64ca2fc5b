@{
    RootModule           = 'module/NmrAssign.psm1'
    ModuleVersion        = '0.2.0'
    GUID                 = 'efee5ebf-5813-4123-a1a7-56322100577c'
    Author               = 'The NmrAssign contributors'
    Copyright            = '(c) 2026 The NmrAssign contributors. MIT licence.'
    Description          = 'Protein NMR resonance assignment from a sequence and peak lists, with probabilities.'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = 'Core', 'Desktop'
    FormatsToProcess     = @(
        'module/NmrAssign.Format.ps1xml'
        'module/Comparison.Format.ps1xml'
        'module/Diagnostics.Format.ps1xml'
    )
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Compare-Assignment'
        'Export-Assignment'
        'Export-AssignmentReport'
        'Export-PeakList'
        'Export-SpinSystem'
        'Find-FragmentPosition'
        'Get-ExpectedPeak'
        'Get-NmrExperiment'
        'Get-Peak'
        'Get-PredictedShift'
        'Get-ResidueType'
        'Get-SecondaryStructure'
        'Get-SpinSystemLink'
        'Import-Assignment'
        'Import-ChemicalShift'
        'Import-NmrProject'
        'Import-PeakList'
        'Import-ProteinSequence'
        'Import-SpinSystem'
        'Invoke-AutoAssign'
        'Invoke-GanaAssignment'
        'Invoke-GarantAssignment'
        'Invoke-MatchAssignment'
        'Invoke-MbaAssignment'
        'Invoke-NmrAssignment'
        'Join-SpinSystem'
        'Measure-AssignmentScore'
        'Measure-ShiftPerturbation'
        'Merge-Assignment'
        'New-Assignment'
        'New-SimulatedPeakList'
        'New-SpinSystem'
        'Sync-PeakList'
        'Test-Assignment'
        'Test-PeakList'
        'Trace-Assignment'
    )
    PrivateData          = @{
        PSData = @{
            Tags = 'NMR', 'Protein', 'Assignment', 'PSEdition_Core', 'PSEdition_Desktop'
        }
    }
}
