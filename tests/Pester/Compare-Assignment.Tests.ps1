BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $full = $lists | Invoke-NmrAssignment $sequence
    $early = $lists | Invoke-AutoAssign $sequence -Stage 1
}

Describe 'Compare-Assignment' {
    It 'shows only differences, unless asked' {
        Compare-Assignment $full $full | Should -BeNullOrEmpty
        (Compare-Assignment $full $full -IncludeEqual).Count | Should -Be $full.Shifts.Count
        (Compare-Assignment $full $early).Status | Should -Contain 'OnlyReference'
    }

    It 'takes either or both from the pipeline' {
        $expected = "$(Compare-Assignment $full $early)"
        "$($early | Compare-Assignment $full)" | Should -Be $expected
        "$($full, $early | Compare-Assignment)" | Should -Be $expected
        { $full | Compare-Assignment } | Should -Throw '*two assignments*'
    }

    It 'prints within 100 columns' {
        $lines = (Compare-Assignment $full $early -IncludeEqual | Out-String -Stream -Width 300) -replace '\x1b\[[0-9;]*m'
        $lines[1] | Should -BeLike '*Reference*Difference*'
        ($lines.TrimEnd() | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 100
    }
}

Describe 'Merge-Assignment' {
    It 'makes an assignment that exports like any other' {
        $merged = $full, $early | Merge-Assignment
        $merged.Method, $merged.Parameters.Methods | Should -Be 'Consensus', 'Bayesian, AutoAssign'
        ($merged | Measure-AssignmentScore -Reference $truth).Recall | Should -BeGreaterThan 0.9
        $merged | Export-Assignment -Path "$TestDrive/merged.csv"
        (Import-Csv "$TestDrive/merged.csv").Count | Should -Be $merged.Shifts.Count
    }

    It 'keeps only what enough results say' {
        (Merge-Assignment $full $early -MinimumVotes 2).AssignedCount | Should -BeLessOrEqual $early.AssignedCount
    }

    It 'needs two assignments' {
        { $full | Merge-Assignment } | Should -Throw '*at least 2*'
        { $lists | Merge-Assignment } | Should -Throw '*Pipe in assignments*'
    }
}
