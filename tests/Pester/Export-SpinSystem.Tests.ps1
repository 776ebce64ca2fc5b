BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Export-SpinSystem' {
    It 'writes <_>, which reads back' -ForEach 'spins.csv', 'spins.tab' {
        $spins = $lists | New-SpinSystem
        ($spins | Export-SpinSystem "$TestDrive/$_" -PassThru | Import-SpinSystem).Id | Should -Be $spins.Id
    }
}
