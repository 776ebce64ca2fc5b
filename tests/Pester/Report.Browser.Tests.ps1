BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $browserTests = Join-Path $root 'tests/Browser'
    $names = @($env:NMRASSIGN_BROWSER, 'chromium', 'chromium-browser', 'google-chrome') | Where-Object { $_ }
    $browser = Get-Command $names -CommandType Application -ErrorAction Ignore | Select-Object -First 1

    function Write-Reports([string] $Folder) {
        $lists | Invoke-NmrAssignment $sequence | Export-AssignmentReport "$Folder/example.html"
        $sparse = New-SimulatedPeakList $sequence HSQC, HNCACB -MissingFraction 0.2
        $sparse | Invoke-NmrAssignment $sequence | Export-AssignmentReport "$Folder/sparse.html"

        $hsqcs = 1..3 | ForEach-Object { New-SimulatedPeakList $sequence HSQC -Shift $truth -Seed $_ }
        $hsqcs | Trace-Assignment $sequence -Prior $truth | Export-AssignmentReport "$Folder/series.html"

        $rows = $lists | New-SpinSystem | ForEach-Object {
            $shifts = $_.N, $_.H, $_.CA, $_.CB, $_.PreviousCA, $_.PreviousCB
            "$($_.Id) $($shifts | ForEach-Object { if ($null -eq $_) { '-' } else { $_ } })"
        }
        Set-Content "$Folder/spins.txt" (@('N H CA CB CA-1 CB-1') + $rows)
        $fromTable = Import-SpinSystem "$Folder/spins.txt" | Invoke-NmrAssignment $sequence
        $fromTable | Export-AssignmentReport "$Folder/table.html"

        $markup = '<img src=x onerror=alert(1)>'
        Set-Content "$Folder/hostile.fasta" ">{{script}}</title>$markup", $sequence.Letters
        $labelled = (Get-Content "$example/15NHSQC.list") -replace '\?-\?', '</script><svg/onload=alert(2)><!--'
        Set-Content -LiteralPath "$Folder/HSQC $markup.list" $labelled
        @(Import-PeakList -LiteralPath "$Folder/HSQC $markup.list"; $lists | Where-Object { $_.Axes.Count -eq 3 }) |
            Invoke-NmrAssignment (Import-ProteinSequence "$Folder/hostile.fasta") |
            Export-AssignmentReport "$Folder/hostile.html"
    }
}

Describe 'The report in a browser' {
    It 'passes tests/Browser' {
        $lacking = if (-not $browser) { 'there is no Chromium on PATH or in NMRASSIGN_BROWSER' }
        elseif (-not (Get-Command node -ErrorAction Ignore)) { 'there is no Node.js' }
        elseif (-not (Test-Path -LiteralPath "$browserTests/node_modules")) { "'npm ci' has not run in tests/Browser" }
        if ($lacking -and $env:CI -eq 'true') { throw "The browser tests must run in CI, but $lacking." }
        if ($lacking) {
            Write-Warning "The browser tests are skipped: $lacking."
            Set-ItResult -Skipped -Because $lacking
        }

        Write-Reports $TestDrive
        $chosen = $env:NMRASSIGN_BROWSER
        try {
            $env:NMRASSIGN_BROWSER, $env:NMRASSIGN_REPORTS = $browser.Source, $TestDrive
            $output = node --test --test-reporter=tap "$browserTests/report.test.mjs" 2>&1 | Out-String
        }
        finally { $env:NMRASSIGN_BROWSER, $env:NMRASSIGN_REPORTS = $chosen, $null }
        $LASTEXITCODE | Should -Be 0 -Because $output
        $output | Should -Match '# pass [1-9]'
    }
}
