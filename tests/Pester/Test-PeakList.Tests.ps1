BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Test-PeakList' {
    It 'measures good lists, and finds no fault' {
        $findings = $lists | Test-PeakList -Sequence $sequence
        $findings | Where-Object Severity -ge Warning | Should -BeNullOrEmpty
        ($findings | Where-Object List -eq HNCACB).Check | Should -Be 'Count', 'Signs', 'Offset', 'Scatter'
    }

    It 'takes filtered peaks, needs no sequence, and puts the gravest first' {
        $findings = $lists | Get-Peak | Where-Object { $_.Spectrum.Name -in '15NHSQC', 'HNCO' } | Test-PeakList
        $findings[0].Severity | Should -Be 'Error'
        $findings[0].Check | Should -Be 'Links'
        $findings[0].Advice | Should -BeLike '*HNCACB*'
    }

    It 'says the same in any culture' {
        $plain = $lists | Test-PeakList $sequence | ForEach-Object ToString
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'sv-SE'
            $lists | Test-PeakList $sequence | ForEach-Object ToString | Should -Be $plain
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
    }

    It 'prints its advice whole within 100 columns' {
        $findings = $lists[0] | Test-PeakList
        $lines = Get-PrintedLine $findings
        ($lines.TrimEnd() | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 100
        (-join $lines -replace '\s').Contains(($findings[0].Advice -replace '\s')) | Should -BeTrue
    }
}
