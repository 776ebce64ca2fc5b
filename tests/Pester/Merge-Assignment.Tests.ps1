BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $full = $lists | Invoke-NmrAssignment $sequence
    $early = $lists | Invoke-AutoAssign $sequence -Stage 1
}

Describe 'Merge-Assignment' {
    It 'makes an assignment that exports like any other' {
        $merged = $full, $early | Merge-Assignment
        $merged.Method, $merged.Parameters.Methods | Should -Be 'Consensus', 'Bayesian, AutoAssign'
        Get-Recall $merged | Should -BeGreaterThan 0.9
        $merged | Export-Assignment -Path "$TestDrive/merged.csv"
        (Import-Csv "$TestDrive/merged.csv").Count | Should -Be $merged.Shifts.Count
    }

    It 'keeps only what enough results say' {
        $early.AssignedCount | Should -BeLessThan $full.AssignedCount
        $agreed = (Merge-Assignment $full $early -MinimumVotes 2).AssignedCount
        $agreed | Should -BeGreaterThan 0
        $agreed | Should -BeLessOrEqual $early.AssignedCount
    }

    It 'needs two assignments' {
        { $full | Merge-Assignment } | Should -Throw '*at least 2*'
        { $lists | Merge-Assignment } | Should -Throw '*Pipe in assignments*'
    }
}
