BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Invoke-GarantAssignment' {
    It 'takes its population and schedule, and refuses spin systems' {
        $result = $lists | Invoke-GarantAssignment $sequence -Population 6 -Schedule 1, 0 -GenerationsPerStep 1
        $result.Parameters.Schedule | Should -Be '1,0'
        $result.Details['Generations'].Count | Should -Be 3
        { $lists | New-SpinSystem | Invoke-GarantAssignment $sequence } | Should -Throw '*needs peak lists*'
    }
}
