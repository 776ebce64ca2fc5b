BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/Shell.ps1"
    $project = "$root/tests/OtherVersions/OtherVersions.csproj"
    $log = dotnet restore $project
    if ($LASTEXITCODE) { throw "$log" }
    $packages = dotnet msbuild $project -getProperty:NuGetPackageRoot
}

Describe 'Importing the module' {
    It 'works <_> other versions of YamlDotNet and CsvHelper' -ForEach 'before', 'after' {
        $lines = Invoke-NewShell -Arguments $manifest, $example, $packages, $_ {
            param([string] $Manifest, [string] $Example, [string] $Packages, [string] $Order)
            $ours = {
                Import-Module $Manifest
                "$(Get-NmrExperiment HNCO) $((Import-ChemicalShift "$Example/true-shifts.csv").Count)"
            }
            if ($Order -eq 'before') { $null = & $ours }
            Add-Type -LiteralPath "$Packages/yamldotnet/13.7.1/lib/netstandard2.1/YamlDotNet.dll"
            Add-Type -LiteralPath "$Packages/csvhelper/30.0.1/lib/netstandard2.1/CsvHelper.dll"
            & $ours
            $yaml = [YamlDotNet.Serialization.SerializerBuilder]::new().Build()
            "$($yaml.GetType().Assembly.GetName().Version.Major) $($yaml.Serialize(@{ a = 1 }).Trim())"
            $text = [System.IO.StringReader]::new('x,y')
            $csv = [CsvHelper.CsvParser]::new($text, [cultureinfo]::InvariantCulture, $false)
            "$($csv.GetType().Assembly.GetName().Version.Major) $($csv.Read()) $($csv.Record)"
        }
        $lines | Should -Be "HNCO $($truth.Count)", '13 a: 1', '30 True x y'
    }

    It 'makes types and completion ready at once, and can be repeated' {
        $lines = Invoke-NewShell -Arguments $manifest {
            Import-Module $args[0]
            [NmrAssign.Assignment].Name
            (TabExpansion2 'Get-NmrExperiment HNCACB' 24).CompletionMatches.CompletionText -contains 'HNCACB'
            Import-Module $args[0]
            Import-Module $args[0] -Force
            (Get-Module NmrAssign).ExportedCmdlets.ContainsKey('Get-Peak')
            Remove-Module NmrAssign
            Import-Module $args[0]
            $saved = [System.Management.Automation.PSSerializer]::Serialize((Get-NmrExperiment HNCO))
            [System.Management.Automation.PSSerializer]::Deserialize($saved).GetType().Name
            $Error.Count
        }
        $lines | Should -Be 'Assignment', 'True', 'True', 'Experiment', '0'
    }
}
