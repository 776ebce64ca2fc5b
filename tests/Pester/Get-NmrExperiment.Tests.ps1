BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-NmrExperiment' {
    It 'finds experiments by name, alias and wildcard' {
        $found = Get-NmrExperiment HNcaCB, hncacb, 'HN(CO)CACB', *trosy
        $found.Name | Should -Be 'HN(CA)CB', 'HNCACB', 'CBCA(CO)NH', '15N-HSQC'
    }

    It "loads a user's definition, which the engine then uses" {
        Set-Content "$TestDrive/own.yaml" 'version: 1', 'name: iHNCACB', 'axes: [H, N, C]', 'pathways:',
            '- { atoms: [H, N, CA], probability: 0.9 }', '- { atoms: [H, N, CB], probability: 0.9, height: -1 }'
        $own = Get-NmrExperiment -Path "$TestDrive/own.yaml"
        $simulated = New-SimulatedPeakList $sequence -Experiment $own, CBCAcoNH -Shift $truth
        Get-Recall ($simulated | Invoke-NmrAssignment $sequence) | Should -BeGreaterThan 0.9
    }
}
