BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-PeakList' {
    BeforeEach { Push-Location (New-Item -ItemType Directory "$TestDrive/$(New-Guid)") }
    AfterEach { Pop-Location }

    It 'recognises the experiments' {
        $lists.Experiment.Name | Sort-Object | Should -Be '15N-HSQC', 'CBCA(CO)NH', 'HNCACB', 'HNCO'
    }

    It 'takes relative paths, wildcards, brackets and spaces' {
        Copy-Item "$example/HNCO.list" 'my hnco [1].list'
        (Import-PeakList *.list).Name | Should -Be 'my hnco [1]'
        (Import-PeakList -LiteralPath 'my hnco [1].list').Name | Should -Be 'my hnco [1]'
        (Get-ChildItem | Import-PeakList).Name | Should -Be 'my hnco [1]'
    }

    It 'reports each bad file and reads the rest' {
        Set-Content bad_hnco.list 'Assignment w1 w2 w3', '?-?-? 8.1 120 oops'
        $paths = 'bad_hnco.list', 'absent.list', '*.none', "$example/HNCO.list"
        $read = Import-PeakList $paths -ErrorVariable errors -ErrorAction SilentlyContinue
        $read.Name | Should -Be 'HNCO'
        $errors.FullyQualifiedErrorId -replace ',.*' | Should -Be 'InvalidData', 'PathNotFound', 'PathNotFound'
        "$($errors[0])" | Should -BeLike "*bad_hnco.list, line 2: 'oops'*"
    }

    It 'asks for -Experiment when the name says nothing, and takes it' {
        Copy-Item "$example/HNCO.list" third.list
        { Import-PeakList third.list -ErrorAction Stop } | Should -Throw '*-Experiment*'
        $list = Import-PeakList third.list -Experiment hnco -AxisOrder HNC -SweepWidth @{ 2 = 30.5 }
        $list.Experiment.Name | Should -Be 'HNCO'
        $list.Axes[1].SweepWidth | Should -Be 30.5
    }

    It 'sets aside lists that it cannot use, and reads the rest' {
        Copy-Item "$example/HNCO.list" .
        Copy-Item "$example/HNCO.list" third.list
        Set-Content ncacx.list 'Assignment w1 w2 w3', '?-?-? 120.5 55.2 31.4'
        $options = @{ ErrorAction = 'Stop'; WarningAction = 'SilentlyContinue' }
        (Import-PeakList *.list @options -WarningVariable warnings).Name | Should -Be 'HNCO'
        $warnings -like '*set aside*' | Should -HaveCount 2
        (Get-ChildItem | Import-PeakList @options).Name | Should -Be 'HNCO'
        Import-PeakList ncacx.list @options | Should -BeNullOrEmpty
    }

    It 'refuses <Options.Keys> that cannot be right' -ForEach @(
        @{ Options = @{ AxisOrder = 'N', 'H', 'C' }; Message = '*do not fit*' }
        @{ Options = @{ Experiment = 'HNXY' }; Message = '*not a known experiment*' }
        @{ Options = @{ SweepWidth = @{ N = -7 } }; Message = '*width in ppm*' }
    ) {
        { Import-PeakList "$example/HNCO.list" @Options -ErrorAction Stop } | Should -Throw $Message
    }
}
