BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'New-SimulatedPeakList' {
    It 'repeats for a seed and differs between seeds' {
        $first, $again, $other = 1, 1, 2 | ForEach-Object {
            "$((New-SimulatedPeakList $sequence HNCA -Seed $_).Peaks.Position)"
        }
        $again | Should -Be $first
        $other | Should -Not -Be $first
    }

    It 'drops and adds peaks as asked' {
        $clean, $thin, $noisy = (0, 0), (0.5, 0), (0, 1) | ForEach-Object {
            $fractions = @{ MissingFraction = $_[0]; NoiseFraction = $_[1] }
            (New-SimulatedPeakList $sequence HNCO -Shift $truth @fractions).Peaks.Count
        }
        $clean | Should -Be ($sequence.Letters.Substring(1) -replace 'P').Length
        $thin | Should -BeLessThan (0.7 * $clean)
        $noisy | Should -BeGreaterThan (1.8 * $clean)
    }
}
