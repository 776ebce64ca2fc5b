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
        $lines = Get-PrintedLine (Compare-Assignment $full $early -IncludeEqual)
        $lines[1] | Should -BeLike '*Reference*Difference*'
        ($lines.TrimEnd() | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 100
    }
}
