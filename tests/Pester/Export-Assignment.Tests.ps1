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
}
