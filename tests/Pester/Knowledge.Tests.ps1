BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $first = $lists | Invoke-NmrAssignment $sequence
}

Describe '-Fixed' {
    It 'keeps the accepted rows of an earlier result' {
        $accepted = $first.Residues | Where-Object Reliable
        $again = $lists | Invoke-NmrAssignment $sequence -Fixed $accepted -Seed 2
        $again.Residues[20].H | Should -BeGreaterThan ($first.Residues[20].H - 0.01)
        $again.Residues[20].H | Should -BeLessThan ($first.Residues[20].H + 0.01)
        $again.Parameters.Fixed | Should -BeLike '*21: *'
    }

    It 'obeys a pin that the data contradict, and says so' {
        $glycine = $first.Residues[13].SpinSystem
        $result = $lists | Invoke-NmrAssignment $sequence -Fixed @{ V9 = $glycine } -WarningAction Ignore
        [math]::Abs($result.Residues[8].N - $glycine.N) | Should -BeLessThan 0.1
        $result.Warnings -like '*-Fixed puts*V9*' | Should -Not -BeNullOrEmpty
    }

    It 'uses labels only when the peaks are passed to it' {
        $amide = $first.Residues[20]
        Set-Content "$TestDrive/labelled_hsqc.list" 'Assignment w1 w2', "V9H-N $($amide.H) $($amide.N)"
        $labelled = Import-PeakList "$TestDrive/labelled_hsqc.list"
        $plain = $lists + $labelled | Invoke-NmrAssignment $sequence -WarningAction Ignore
        $pinned = $lists + $labelled | Invoke-NmrAssignment $sequence -Fixed $labelled -WarningAction Ignore
        [math]::Abs($plain.Residues[20].N - $amide.N) | Should -BeLessThan 0.1
        [math]::Abs($pinned.Residues[8].N - $amide.N) | Should -BeLessThan 0.1
    }

    It 'refuses pins that contradict each other or the sequence' {
        $system = $first.Residues[20].SpinSystem
        { $lists | Invoke-NmrAssignment $sequence -Fixed @{ W9 = $system } } | Should -Throw '*Check the numbering*'
        { $lists | Invoke-NmrAssignment $sequence -Fixed @{ P17 = $system } } | Should -Throw '*Pro has no amide*'
        { $lists | Invoke-NmrAssignment $sequence -Fixed @{ 9 = $system } -Exclude @{ 9 = $system } } |
            Should -Throw '*-Exclude forbids*'
    }
}
