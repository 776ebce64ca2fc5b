using namespace System.Management.Automation.Runspaces

# Makes objects come back whole from Export-Clixml, jobs and remoting.
# The properties listed are what a session without the module still sees.
$readable = @{
    Assignment         = 'Method Version Seed IsComplete AmideCount AssignedCount ReliableCount Warnings Corrections ' +
        'Parameters Sequence Residues Shifts'
    ChemicalShift      = 'Residue ResidueType Atom Shift Probability Reliable Uncertainty'
    Experiment         = 'Name Aliases Description Axes Pathways Dimensions'
    Fragment           = 'Id Length WeakestLink Deuterated'
    FragmentPosition   = 'Rank FirstResidue LastResidue Letters Score Probability'
    Peak               = 'Spectrum Id Position Height Label H N C'
    PeakList           = 'Name Path Experiment Axes'
    ProteinSequence    = 'Name Letters Length'
    ResidueAlternative = 'Probability'
    ResidueAssignment  = 'Number Type H N CA CB C HA Probability Reliable Reason Stage'
    SpinSystem         = 'Id H N CA CB C HA PreviousCA PreviousCB PreviousC PreviousHA Shifts IsSideChain ' +
        'BackboneProbability'
    SpinSystemLink     = 'Score Probability Mismatches'
    SpinSystemTyping   = 'Id Type PreviousType Types PreviousTypes Deuterated'
}
$converter = [NmrAssign.Cmdlets.SavedObjectConverter]
$types = foreach ($name in $readable.Keys) {
    $data = [CodePropertyData]::new('NmrAssignData', $converter.GetMethod('Save'))
    $data.IsHidden = $true
    $live = [TypeData]::new("NmrAssign.$name")
    $live.Members.Add($data.Name, $data)
    $live.TypeConverter = $converter
    $live.SerializationMethod = 'SpecificProperties'
    $live.SerializationDepth = 1
    $live.PropertySerializationSet = [PropertySetData]::new([string[]] ($readable[$name].Split(' ') + $data.Name))
    $live

    $copy = [TypeData]::new("Deserialized.NmrAssign.$name")
    $copy.TargetTypeForDeserialization = [NmrAssign.Assignment].Assembly.GetType("NmrAssign.$name", $true)
    $copy
}
Update-TypeData -TypeData $types -Force
