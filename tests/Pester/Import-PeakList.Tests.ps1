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
        $read = Import-PeakList bad_hnco.list, absent.list, *.none, "$example/HNCO.list" -ErrorVariable errors -ErrorAction SilentlyContinue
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

    It 'refuses <Options.Keys> that cannot be right' -ForEach @(
        @{ Options = @{ AxisOrder = 'N', 'H', 'C' }; Message = '*do not fit*' }
        @{ Options = @{ Experiment = 'HNXY' }; Message = '*not a known experiment*' }
        @{ Options = @{ SweepWidth = @{ N = -7 } }; Message = '*width in ppm*' }
    ) {
        { Import-PeakList "$example/HNCO.list" @Options -ErrorAction Stop } | Should -Throw $Message
    }
}

Describe 'Get-NmrExperiment' {
    It 'finds experiments by name, alias and wildcard' {
        (Get-NmrExperiment HNcaCB, hncacb, 'HN(CO)CACB', *trosy).Name | Should -Be 'HN(CA)CB', 'HNCACB', 'CBCA(CO)NH', '15N-HSQC'
    }

    It "loads a user's definition, which the engine then uses" {
        Set-Content "$TestDrive/own.yaml" 'version: 1', 'name: iHNCACB', 'axes: [H, N, C]', 'pathways:',
            '- { atoms: [H, N, CA], probability: 0.9 }', '- { atoms: [H, N, CB], probability: 0.9, height: -1 }'
        $simulated = New-SimulatedPeakList $sequence -Experiment (Get-NmrExperiment -Path "$TestDrive/own.yaml"), CBCAcoNH -Shift $truth
        ($simulated | Invoke-NmrAssignment $sequence | Measure-AssignmentScore -Reference $truth).Recall | Should -BeGreaterThan 0.9
    }
}
