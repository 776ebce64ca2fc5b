BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $result = $lists | Invoke-NmrAssignment $sequence
}

Describe 'Export-PeakList' {
    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)") }
    AfterEach { Pop-Location }

    It 'writes labelled lists to <_>' -ForEach '*_assigned.list', '*.peaks', 'all.nef' {
        $read = $result | Export-PeakList $_ -All -PassThru | Import-PeakList
        $read.Experiment.Name | Should -Be $lists.Experiment.Name
        $read.Peaks.Where({ $_.Label }).Count | Should -Be $result.Peaks.Where({ $_.IsExplained }).Count
    }

    It 'needs a * or -Name for several spectra, and an assignment for NEF' {
        { $lists | Export-PeakList one.list } | Should -Throw '*Put a `* in the file name*'
        { $lists | Export-PeakList all.nef } | Should -Throw '*pipe in an assignment*'
        $lists | Export-PeakList *.list -WhatIf
        $lists | Export-PeakList one.list -Name HNCO
        (Get-ChildItem -Force).Name | Should -Be 'one.list'
    }

    It 'reads the other spectra of a file in which one is not recognised' {
        $result | Export-PeakList all.nef -All
        $mistyped = (Get-Content all.nef) -replace '(experiment_type\s+)HNCO', '$1HNCA'
        $mistyped -replace 'spectrum_HNCO', 'spectrum_third' | Set-Content odd.nef
        (Import-PeakList odd.nef -WarningVariable warnings -WarningAction SilentlyContinue).Count | Should -Be 3
        "$warnings" | Should -BeLike "*set aside*(spectrum 'third')"
        (Import-PeakList odd.nef -Name thi* -Experiment HNCO).Name | Should -Be 'third'
    }
}
