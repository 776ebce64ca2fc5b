BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $first = $lists | Invoke-NmrAssignment $sequence
}

Describe '-Fixed' {
    It 'keeps the accepted rows of an earlier result' {
        $accepted = $first.Residues | Where-Object Reliable
        $again = $lists | Invoke-NmrAssignment $sequence -Fixed $accepted -Seed 2
        $again.Residues[20].H | Should -BeGreaterThan ($first.Residues[20].H - 0.01)
        $again.Residues[20].H | Should -BeLessThan ($first.Residues[20].H + 0.01)
        $again.Parameters.Fixed | Should -BeLike '*21: *'
    }

    It 'obeys a pin that the data contradict, and says so' {
        $glycine = $first.Residues[13].SpinSystem
        $result = $lists | Invoke-NmrAssignment $sequence -Fixed @{ V9 = $glycine } -WarningAction Ignore
        [math]::Abs($result.Residues[8].N - $glycine.N) | Should -BeLessThan 0.1
        $result.Warnings -like '*-Fixed puts*V9*' | Should -Not -BeNullOrEmpty
    }

    It 'uses labels only when the peaks are passed to it' {
        $amide = $first.Residues[20]
        Set-Content "$TestDrive/labelled_hsqc.list" 'Assignment w1 w2', ([string]::Format([cultureinfo]::InvariantCulture, 'V9H-N {0:F3} {1:F3}', $amide.H, $amide.N))
        $labelled = Import-PeakList "$TestDrive/labelled_hsqc.list"
        $plain, $pinned = @{}, @{ Fixed = $labelled } | ForEach-Object { $lists + $labelled | Invoke-NmrAssignment $sequence @_ -WarningAction Ignore }
        [math]::Abs($plain.Residues[20].N - $amide.N) | Should -BeLessThan 0.1
        [math]::Abs($pinned.Residues[8].N - $amide.N) | Should -BeLessThan 0.1
    }

    It 'refuses pins that contradict each other or the sequence' {
        $system = $first.Residues[20].SpinSystem
        { $lists | Invoke-NmrAssignment $sequence -Fixed @{ W9 = $system } } | Should -Throw '*Check the numbering*'
        { $lists | Invoke-NmrAssignment $sequence -Fixed @{ P17 = $system } } | Should -Throw '*Pro has no amide*'
        { $lists | Invoke-NmrAssignment $sequence -Fixed @{ 9 = $system } -Exclude @{ 9 = $system } } | Should -Throw '*-Exclude forbids*'
    }
}

Describe 'Measure-AssignmentScore -Method' {
    It 'scores any assignment by <_>' -ForEach 'Bayesian', 'MutualInformation', 'Match', 'AutoAssign', 'Gana', 'Mba' {
        $score = $first | Measure-AssignmentScore -Method $_
        $score.Method | Should -Be $_
        $score.Residues.Where({ $_.Total -ne 0 }).Count | Should -BeGreaterThan 70
    }
}

Describe 'Invoke-GarantAssignment' {
    It 'takes its population and schedule, and refuses spin systems' {
        $result = $lists | Invoke-GarantAssignment $sequence -Population 6 -Schedule 1, 0 -GenerationsPerStep 1
        $result.Parameters.Schedule | Should -Be '1,0'
        $result.Details['Generations'].Count | Should -Be 3
        { $first.Unassigned | Invoke-GarantAssignment $sequence } | Should -Throw '*needs peak lists*'
    }
}

Describe 'Get-ExpectedPeak' {
    It 'gives one HNCO peak for each amide' {
        ($sequence | Get-ExpectedPeak -Experiment HNCO).Count | Should -Be $first.AmideCount
    }
}

Describe 'A project' {
    It 'runs unattended and writes its outputs, once' {
        Set-Content "$TestDrive/job.yaml" 'version: 1', "sequence: $example/sequence.fasta", 'spectra:', "  - $example/HNCACB.list",
            "  - path: $example/CBCAcoNH.list", 'seed: 3', 'outputs:', '  - path: job.csv'
        $result = Import-NmrProject "$TestDrive/job.yaml" | Invoke-NmrAssignment
        $result.Seed | Should -Be 3
        (Import-ChemicalShift "$TestDrive/job.csv").Count | Should -Be $result.Shifts.Count
        { Import-NmrProject "$TestDrive/job.yaml" | Invoke-NmrAssignment -ErrorAction Stop } | Should -Throw '*already exists*'
    }
}
