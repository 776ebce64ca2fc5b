BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $result = $lists | Invoke-NmrAssignment $sequence
    function Start-Work { end { throw 'The work has begun.' } }
}

Describe 'Paths' {
    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)") }
    AfterEach { Pop-Location }

    It 'finds files by a wildcard under a folder with brackets' {
        foreach ($folder in 'p3a [600 MHz]/day 1', 'p3a 6/day 1') {
            $path = [IO.Directory]::CreateDirectory("$PWD/$folder").FullName
            [IO.File]::Copy("$example/HNCO.list", "$path/HNCO.list")
        }
        foreach ($pattern in 'p3a [600 MHz]/day 1/*.list', 'p3a [600 MHz]/day*/HN?O.list') {
            (Import-PeakList $pattern).Path | Should -Match 'MHz'
        }
        Set-Location -LiteralPath 'p3a [600 MHz]/day 1'
        (Import-PeakList *.list).Name | Should -Be 'HNCO'
        { Import-PeakList *.peaks -ErrorAction Stop } | Should -Throw 'No file matches*'
    }

    It 'names a file that is open in another program, before the work' {
        Set-Content shifts.csv 'precious'
        $excel = [IO.File]::Open("$PWD/shifts.csv", 'Open', 'ReadWrite', 'Read')
        try { { Start-Work | Export-Assignment shifts.csv -Force } | Should -Throw '*shifts.csv: it is open in*' }
        finally { $excel.Dispose() }
        Get-Content shifts.csv | Should -Be 'precious'
    }

    It 'names a read-only file, before the work' {
        Set-Content shifts.csv 'precious'
        (Get-Item shifts.csv).IsReadOnly = $true
        { Start-Work | Export-Assignment shifts.csv -Force } | Should -Throw '*shifts.csv: the file is read-only*'
    }

    It 'keeps the result in the error when the file is opened during the work' {
        Set-Content shifts.csv 'precious'
        $excel = $failure = $null
        $open = { $excel = [IO.File]::Open("$PWD/shifts.csv", 'Open', 'ReadWrite', 'Read'); $_ }
        try { $result | ForEach-Object $open | Export-Assignment shifts.csv -Force }
        catch { $failure = $_ }
        finally { $excel.Dispose() }
        "$failure" | Should -BeLike '*shifts.csv: it is open in*TargetObject*'
        $failure.TargetObject | Should -Be $result
    }

    It 'writes to a path of 259 characters' {
        $folder = "$($PWD.ProviderPath)/".PadRight(259 - '/shifts.csv'.Length, 'x')
        $null = [IO.Directory]::CreateDirectory($folder)
        1..2 | ForEach-Object { $result | Export-Assignment "$folder/shifts.csv" -Force }
        (Get-ChildItem $folder -Force).FullName.Length | Should -Be 259
    }

    It 'removes the draft of a killed process, but not that of a running one' {
        '.nmrabcde~', '.nmrfghij~', '.nmrabcde-' | ForEach-Object { Set-Content $_ 'left' }
        Get-Item .nmrabcde* -Force | ForEach-Object { $_.LastWriteTime = (Get-Date).AddDays(-2) }
        $result | Export-Assignment shifts.csv
        (Get-ChildItem -Force).Name | Sort-Object | Should -Be '.nmrabcde-', '.nmrfghij~', 'shifts.csv'
    }

    It 'leaves a folder whole when its new content cannot be made' {
        Set-Content (New-Item module/old.txt -Force) 'old'
        $replace = "$root/tools/Set-Folder.ps1"
        $fillHalf = { Set-Content "$args/new.txt" 'new'; throw 'disk full' }
        { & $replace "$PWD/module" $fillHalf } | Should -Throw 'disk full'
        (Get-ChildItem -Recurse).Name | Should -Be 'module', 'old.txt'
        & $replace "$PWD/module" { Set-Content "$args/new.txt" 'new' }
        (Get-ChildItem -Recurse).Name | Should -Be 'module', 'new.txt'
    }
}
