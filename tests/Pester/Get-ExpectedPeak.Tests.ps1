BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Get-ExpectedPeak' {
    It 'gives one HNCO peak for each amide' {
        $amides = $sequence.Letters.Substring(1) -replace 'P'
        ($sequence | Get-ExpectedPeak -Experiment HNCO).Count | Should -Be $amides.Length
    }
}
