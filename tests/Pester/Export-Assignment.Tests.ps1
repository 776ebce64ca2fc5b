BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $result = $lists | Invoke-NmrAssignment $sequence
}

Describe 'Export-Assignment' {
    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)") }
    AfterEach { Pop-Location }

    It 'writes one row per atom, the same in any culture' {
        $result | Export-Assignment plain.csv
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'de-DE'
            $result | Export-Assignment german.csv
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        Get-Content german.csv -Raw | Should -Be (Get-Content plain.csv -Raw)
        (Import-ChemicalShift plain.csv).Atom | Should -Be $result.Shifts.Atom
    }

    It 'replaces a file only with -Force' {
        Set-Content shifts.csv 'precious'
        { $result | Export-Assignment shifts.csv } | Should -Throw '*-Force*'
        Get-Content shifts.csv | Should -Be 'precious'
        ($result | Export-Assignment shifts.csv -Force -PassThru).Length | Should -BeGreaterThan 1000
        (Get-ChildItem -Force).Name | Should -Be 'shifts.csv'
    }

    It 'writes nothing under -WhatIf or on an error' {
        $result | Export-Assignment shifts.csv -WhatIf
        { $result | Export-Assignment shifts.xyz } | Should -Throw '*suffix*'
        { $result | Export-Assignment absent/shifts.csv } | Should -Throw '*folder does not exist*'
        { $result, $result | Export-Assignment shifts.csv } | Should -Throw '*several*'
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }

    It 'hands on the reliable calls as <_>, or all with -All' -ForEach 'a.nef', 'a.str', 'a.prot', 'a.list', 'a.tab' {
        $result | Export-Assignment $_ -WarningAction SilentlyContinue
        @(Import-ChemicalShift $_).Count | Should -Be $result.Shifts.Where({ $_.Reliable }).Count
        $result | Export-Assignment $_ -All -Force
        @(Import-ChemicalShift $_).Count | Should -Be $result.Shifts.Count
    }

    It 'writes neither file of an XEASY pair when one exists' {
        Set-Content a.seq 'precious'
        { $result | Export-Assignment a.prot } | Should -Throw '*a.seq already exists*'
        (Get-ChildItem -Force).Name | Should -Be 'a.seq'
    }

    It 'never replaces the sequence file beside an atom list' {
        $content = @('# mine') + $sequence.Residues.ForEach({ "$($_.Type) $($_.Number)" })
        Set-Content p.seq $content
        ($result | Export-Assignment p.prot -All -Force -PassThru).Name | Should -Be 'p.prot'
        Get-Content p.seq | Should -Be $content
        Set-Content p.seq 'GLY 1'
        { $result | Export-Assignment p.prot -All -Force } | Should -Throw '*never replaced*'
        Get-Content p.seq | Should -Be 'GLY 1'
    }

    It 'saves a whole result, which Import-Assignment restores' {
        $result | Export-Assignment 'saved [1].txt' -Format json
        $restored = Import-Assignment 'saved [1].txt'
        "$restored" | Should -Be "$result"
        Get-Recall $restored | Should -Be (Get-Recall $result)
        $restored | Export-Assignment again.json
        Get-Content again.json -Raw | Should -Be (Get-Content -LiteralPath 'saved [1].txt' -Raw)
    }
}
