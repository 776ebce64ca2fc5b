BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Invoke-AutoAssign' {
    It 'leaves gaps in noisy lists, but makes no error' {
        $score = $lists | Invoke-AutoAssign $sequence | Measure-AssignmentScore -Reference $truth
        $score.Recall | Should -BeGreaterThan 0.59
        $score.Precision | Should -Be 1
    }

    It 'takes spin systems' {
        $score = $lists | New-SpinSystem | Invoke-AutoAssign $sequence | Measure-AssignmentScore -Reference $truth
        $score.Recall | Should -BeGreaterThan 0.95
        $score.Precision | Should -Be 1
    }

    It 'stops after a stage, and records its settings' {
        $result = $lists | Invoke-AutoAssign $sequence -Stage 2 -CATolerance 0.4
        $result.Residues.Stage | Where-Object { $_ } | Should -Match '^[12] '
        $result.AssignedCount | Should -BeGreaterThan 0
        $result.Parameters['Stage', 'CATolerance', 'HTolerance'] | Should -Be 2, 0.4, 0.025
    }

    It 'says why it assigns nothing from an HSQC and an HNCO' {
        $unlinked = $lists | Where-Object Name -Match 'HSQC|HNCO'
        $result = $unlinked | Invoke-AutoAssign $sequence -WarningAction SilentlyContinue
        $result.AssignedCount | Should -Be 0
        "$($result.Warnings)" | Should -BeLike '*at least two*'
    }

    It 'refuses a stage that it lacks' {
        { $lists | Invoke-AutoAssign $sequence -Stage 6 } | Should -Throw '*Stage*'
    }
}
