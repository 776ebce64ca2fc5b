BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $result = $lists | Invoke-NmrAssignment $sequence -TimeLimit 600.5
}

Describe 'Export-AssignmentReport' {
    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)") }
    AfterEach { Pop-Location }

    It 'writes the same page in any culture, and names no folder' {
        $result | Export-AssignmentReport plain.html
        $culture = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = 'sv-SE'
            $result | Export-AssignmentReport -LiteralPath 'swedish[1].html'
        }
        finally { [cultureinfo]::CurrentCulture = $culture }
        (Get-FileHash -LiteralPath 'swedish[1].html').Hash | Should -Be (Get-FileHash plain.html).Hash
        (Get-Content plain.html -Raw).Contains($example) | Should -BeFalse
    }

    It 'replaces a file only with -Force' {
        Set-Content report.html 'precious'
        { $result | Export-AssignmentReport report.html } | Should -Throw '*-Force*'
        Get-Content report.html | Should -Be 'precious'
        $written = $result | Export-AssignmentReport report.html -Force -PassThru
        $written | Get-Content -TotalCount 1 | Should -Be '<!DOCTYPE html>'
        (Get-ChildItem -Force).Name | Should -Be 'report.html'
    }

    It 'writes nothing under -WhatIf or on an error' {
        $result | Export-AssignmentReport report.html -WhatIf
        { $result | Export-AssignmentReport report.csv } | Should -Throw '*suffix .html*'
        { $result | Export-AssignmentReport absent/report.html } | Should -Throw '*folder does not exist*'
        { $result, $result | Export-AssignmentReport report.html } | Should -Throw '*several*'
        { $lists | Export-AssignmentReport report.html } | Should -Throw '*Pipe in an assignment*'
        Get-ChildItem -Force | Should -BeNullOrEmpty
    }
}
