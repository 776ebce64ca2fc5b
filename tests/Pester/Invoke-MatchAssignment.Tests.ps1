BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Invoke-MatchAssignment' {
    It 'assigns the example and records its controls' {
        $result = $lists | Invoke-MatchAssignment $sequence -EliteCount 9 -CATolerance 0.35
        Get-Recall $result | Should -BeGreaterThan 0.85
        $result.Method | Should -Be 'MATCH'
        $result.Parameters['EliteCount', 'CATolerance', 'NTolerance'] | Should -Be 9, 0.35, 0.4
    }

    It 'links the spin systems of a 6D list through their amides' {
        $spins = New-SimulatedPeakList $sequence -Experiment APSY-HNCOCANH -Shift $truth | New-SpinSystem
        $spins[0].Shifts.Keys | Should -Contain 'H-1'
        Get-Recall ($spins | Invoke-MatchAssignment $sequence) | Should -BeGreaterThan 0.8
    }
}
