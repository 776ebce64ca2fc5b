BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Invoke-GanaAssignment' {
    It 'assigns the example in rounds and records its controls' {
        $result = $lists | Invoke-GanaAssignment $sequence -Rounds 2 -Generations 50
        Get-Recall $result | Should -BeGreaterThan 0.85
        $result.Method, $result.Parameters.PopulationSize, $result.Details['Fitness'].Count | Should -Be 'GANA', 600, 2
    }

    It 'runs as published, without our weight' {
        $result = $lists | Invoke-GanaAssignment $sequence -AsPublished -Generations 50
        $result.Parameters.AsPublished, $result.Parameters.PlausibilityWeight | Should -Be $true, 0
        { $lists | Invoke-GanaAssignment $sequence -AsPublished -PlausibilityWeight 1 } |
            Should -Throw '*not in the paper*'
    }

    It 'refuses lists that it cannot link' {
        { $lists | Where-Object Name -NE HNCACB | Invoke-GanaAssignment $sequence } | Should -Throw '*CA and CB*'
    }
}
