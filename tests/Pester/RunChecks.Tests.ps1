BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Set-Content "$TestDrive/huge.fasta" ('K' * 5001)
    $huge = Import-ProteinSequence "$TestDrive/huge.fasta"
    Set-Content "$TestDrive/half.fasta" $sequence.Letters.Substring(0, $sequence.Length / 2)
    $half = Import-ProteinSequence "$TestDrive/half.fasta"
}

Describe 'The checks in every run' {
    Context '<_>' -ForEach 'Invoke-NmrAssignment', 'Invoke-AutoAssign', 'Invoke-GanaAssignment',
    'Invoke-GarantAssignment', 'Invoke-MatchAssignment', 'Invoke-MbaAssignment' {
        It 'refuses a job that is too large' {
            $command = $_
            { $lists | & $command $huge } | Should -Throw '*too large: 5,001 residues*'
        }

        It 'warns once of twice the expected peaks, and keeps the warning' {
            $result = $lists | & $_ $half -TimeLimit 0.2 -WarningVariable shown 3>$null
            @($shown -like '*more peaks than*').Count | Should -Be 1
            @($result.Warnings -like '*more peaks than*').Count | Should -Be 1
        }
    }

    It 'checks a project' {
        Set-ExampleProject "$TestDrive/project.yaml"
        $project = Import-NmrProject "$TestDrive/project.yaml"
        $result = $project | Invoke-NmrAssignment $half -TimeLimit 0.2 3>$null
        @($result.Warnings -like '*more peaks than*').Count | Should -Be 1
    }

    It 'finds nothing wrong with the example' {
        ($lists | Invoke-NmrAssignment $sequence).Warnings | Should -BeNullOrEmpty
    }
}
