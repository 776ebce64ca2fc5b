BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $spins = $lists | Sync-PeakList | New-SpinSystem | Where-Object { -not $_.IsSideChain }
}

Describe 'The steps' {
    It 'compose into an assignment' {
        $fragments = $spins | Get-ResidueType -Sequence $sequence | Join-SpinSystem
        $mine = $fragments | Find-FragmentPosition -Sequence $sequence | New-Assignment
        $score = $mine | Measure-AssignmentScore -Reference $truth
        $score.Recall | Should -BeGreaterThan 0.8
        $score.Precision | Should -BeGreaterThan 0.95
    }

    It 'join exactly the links that the user picked' {
        $link = $spins | Get-SpinSystemLink | Where-Object Probability -LT 0.5 | Select-Object -First 1
        ($link | Join-SpinSystem).SpinSystems.Id | Should -Be $link.From.Id, $link.To.Id
    }

    It 'pass deuteration on' {
        $fragments = $spins | Get-ResidueType -Deuterated | Join-SpinSystem
        $mine = $fragments | Find-FragmentPosition $sequence | New-Assignment -WarningAction Ignore
        $mine.Parameters.Deuterated | Should -BeTrue
    }

    It 'record what Sync-PeakList moved, and lose no peak' {
        $before, $after = ($lists, ($lists | Sync-PeakList)).ForEach({ $_ | Where-Object Name -EQ HNCO })
        $after.Peaks.Count | Should -Be $before.Peaks.Count
        $after.Peaks[0].N | Should -Be ($before.Peaks[0].N + $after.Axes[1].Offset)
        $after.Axes[1].Scatter | Should -BeGreaterThan 0
    }
}
