BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'The module' {
    It 'exports exactly the cmdlets that it is built with' {
        $types = [NmrAssign.Cmdlets.NmrCmdlet].Assembly.GetExportedTypes()
        $built = $types.GetCustomAttributes([System.Management.Automation.CmdletAttribute], $false) |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" }
        (Get-Module NmrAssign).ExportedCmdlets.Keys | Sort-Object | Should -Be ($built | Sort-Object)
    }

    It 'has the version of its assemblies' {
        $version = [NmrAssign.Assignment].Assembly.GetName().Version.ToString(3)
        "$((Get-Module NmrAssign).Version)" | Should -Be $version
    }

    It 'has no public type that a script can change' {
        [NmrAssign.Assignment].Assembly.GetExportedTypes().Where({ $_.BaseType -ne [Exception] }).GetProperties() |
            Where-Object { $_.SetMethod.IsPublic -or $_.PropertyType.IsArray } | Should -BeNullOrEmpty
        { $lists[0].Peaks[0].Position[0] = 0 } | Should -Throw
    }

    It 'keeps third-party assemblies out of the default load context' {
        $names = [System.Runtime.Loader.AssemblyLoadContext]::Default.Assemblies.GetName().Name
        $names | Should -Contain 'NmrAssign.Core'
        $names | Where-Object { $_ -in 'YamlDotNet', 'CsvHelper', 'MathNet.Numerics' } | Should -BeNullOrEmpty
    }

    It 'keeps its scripts to the syntax of Windows PowerShell 5.1' {
        $newer = 'QuestionQuestion', 'QuestionQuestionEquals', 'QuestionDot', 'QuestionLBracket', 'QuestionMark',
            'AndAnd', 'OrOr', 'Clean'
        $patterns = 'build.ps1', 'src/*/Startup/*.ps1', 'examples/*.ps1', 'tests/*.ps1', 'tools/*.ps1',
            'tests/Windows/*.ps1'
        $scripts = (Get-Item $patterns.ForEach({ "$root/$_" })).FullName
        $scripts | Should -Not -BeNullOrEmpty
        foreach ($script in $scripts) {
            $tokens = $null
            $null = [System.Management.Automation.Language.Parser]::ParseFile($script, [ref] $tokens, [ref] $null)
            $tokens | Where-Object { "$($_.Kind)" -in $newer } | Should -BeNullOrEmpty
        }
    }

    It 'says with -Verbose what it recognised' {
        "$((Import-PeakList "$example/HNCO.list" -Verbose 4>&1)[0])" | Should -BeLike 'HNCO: * peaks of HNCO, axes *'
    }

    It 'prints every kind of object within 100 columns' {
        $spins = $lists | New-SpinSystem
        $fragments = $spins | Join-SpinSystem
        $result = $lists | Invoke-NmrAssignment $sequence
        $score = $result | Measure-AssignmentScore -Reference $truth
        Set-ExampleProject "$TestDrive/project.yaml"
        $odd = "$TestDrive/odd.csv"
        Set-Content $odd 'Residue,Atom,Shift', '5,CA,95'
        $samples = $sequence, ($lists | Sync-PeakList), $lists[0].Axes, $lists[0].Peaks, (Get-NmrExperiment),
            $spins, $spins[0].Readings, $spins[0].Peaks,
            ($spins | Get-ResidueType), ($spins | Get-SpinSystemLink),
            $fragments, ($fragments | Find-FragmentPosition $sequence),
            $result, $result.Residues, $result.Shifts, $result.Peaks, $result.Corrections,
            $score, $score.Residues, $score.Amides,
            (Get-ExpectedPeak $sequence HNCACB), ($lists | Test-PeakList $sequence),
            (Compare-Assignment $result $result -IncludeEqual), ($result | Get-SecondaryStructure),
            (Measure-ShiftPerturbation $result $result), (Import-ChemicalShift $odd | Test-Assignment $sequence),
            (Import-NmrProject "$TestDrive/project.yaml"), (New-SimulatedPeakList $sequence)
        $shown = $samples | ForEach-Object { @($_)[0].GetType().FullName }
        $outputs = (Get-Command -Module NmrAssign).OutputType.Name -like 'NmrAssign.*'
        $outputs | Should -Contain 'NmrAssign.Assignment'
        $outputs | Where-Object { $_ -notin $shown } | Should -BeNullOrEmpty
        foreach ($sample in $samples) {
            Get-FormatData @(@($sample)[0].PSObject.TypeNames -like 'NmrAssign.*') | Should -Not -BeNullOrEmpty
            $lines = Get-PrintedLine $sample
            ($lines.TrimEnd() | Measure-Object Length -Maximum).Maximum | Should -BeLessOrEqual 100
        }
    }
}
