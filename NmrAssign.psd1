@{
    # No script or .ps1xml file is read, so the module loads under every execution policy.
    RootModule           = if ($PSEdition -eq 'Core') { 'module/bin/net8.0/NmrAssign.Cmdlets.dll' }
    else { 'module/bin/net472/NmrAssign.Cmdlets.dll' }
    ModuleVersion        = '0.2.0'
    GUID                 = 'efee5ebf-5813-4123-a1a7-56322100577c'
    Author               = 'The NmrAssign contributors'
    Copyright            = '(c) 2026 The NmrAssign contributors. MIT licence.'
    Description          = 'Protein NMR resonance assignment from a sequence and peak lists, with probabilities.'
    PowerShellVersion    = if ($PSEdition -eq 'Core') { '7.4' } else { '5.1' }
    CompatiblePSEditions = 'Core', 'Desktop'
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
