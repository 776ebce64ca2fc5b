BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Invoke-MbaAssignment' {
    It 'gives mappings and posterior shifts' {
        $result = $lists | New-SpinSystem | Invoke-MbaAssignment $sequence -TimeLimit 600
        Get-Recall $result | Should -BeGreaterThan 0.85
        $result.IsComplete | Should -BeTrue
        $result.Mappings[0].Score - $result.Mappings[-1].Score | Should -BeLessOrEqual ([math]::Log(100))
        $result.Shifts | Where-Object Atom -EQ CA | ForEach-Object Uncertainty | Should -BeGreaterThan 0
    }

    It 'has a time limit by default, and records its settings' {
        $result = $lists | Invoke-MbaAssignment $sequence -PosteriorRatio 10 -WarningAction SilentlyContinue
        $result.Parameters.TimeLimit.TotalSeconds | Should -Be 10
        $result.Parameters['PosteriorRatio', 'CTolerance'] | Should -Be 10, 0.25
    }

    It 'returns what it has when time runs out' {
        $result = $lists |
            Invoke-MbaAssignment $sequence -TimeLimit 0.001 -WarningVariable said -WarningAction SilentlyContinue
        $result.IsComplete, $result.ReliableCount | Should -Be $false, 0
        $result.AssignedCount | Should -BeGreaterThan 50
        "$said" | Should -BeLike '*incomplete*'
    }

    It 'refuses an HSQC alone' {
        $hsqc = $lists | Where-Object Name -Match 'HSQC'
        { $hsqc | Invoke-MbaAssignment $sequence } | Should -Throw '*triple-resonance*'
    }
}
