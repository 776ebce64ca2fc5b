BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Invoke-MatchAssignment' {
    It 'assigns the example and records its controls' {
        $result = $lists | Invoke-MatchAssignment $sequence -EliteCount 9 -CATolerance 0.35
        ($result | Measure-AssignmentScore -Reference $truth).Recall | Should -BeGreaterThan 0.85
        $result.Method, $result.Parameters.EliteCount, $result.Parameters.CATolerance, $result.Parameters.NTolerance | Should -Be 'MATCH', 9, 0.35, 0.4
    }

    It 'links the spin systems of a 6D list through their amides' {
        $spins = New-SimulatedPeakList $sequence -Experiment APSY-HNCOCANH -Shift $truth | New-SpinSystem
        $spins[0].Shifts.Keys | Should -Contain 'H-1'
        ($spins | Invoke-MatchAssignment $sequence | Measure-AssignmentScore -Reference $truth).Recall | Should -BeGreaterThan 0.8
    }
}
