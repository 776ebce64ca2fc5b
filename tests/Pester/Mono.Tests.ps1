$mayBeSkipped = $env:CI -ne 'true' -and -not (Get-Command mono -ErrorAction Ignore)

Describe 'The .NET Framework build under Mono' -Skip:$mayBeSkipped {
    BeforeAll {
        . "$PSScriptRoot/Setup.ps1"
        $log = dotnet build "$root/tests/MonoSmoke" --configuration Release --verbosity quiet
        if ($LASTEXITCODE) { throw "$log" }
        $samples = "$root/tests/NmrAssign.Tests/Formats/Samples"
        $files = [ordered] @{
            peaks    = 'autoassign.pks', 'ccpn-peaks.csv', 'nmrfx.xpk2', 'nmrpipe.tab', 'nmrview.xpk', 'project.nef',
                'sparky.list', 'sparky.save', 'topspin.xml', 'xeasy.peaks'
            shifts   = 'entry.str', 'ppm.out', 'project.nef', 'shiftx.out', 'sparky.shifts', 'talos.tab',
                'ucbshift.csv', 'xeasy.prot'
            spins    = 'mars.tab', 'spins.csv'
            sequence = 'protein.cif', 'protein.fasta', 'protein.pdb', 'protein.seq'
        }
        $requests = foreach ($kind in $files.Keys) { $files[$kind] | ForEach-Object { "$kind=$samples/$_" } }
        $build = "$TestDrive/net472"
        Copy-Item "$root/module/bin/net472" $build -Recurse
        $program = Copy-Item "$root/tests/MonoSmoke/bin/Release/net472/NmrAssign.Tests.exe" $build -PassThru
        $case = if (Test-Path "$root/../shared") { Convert-Path "$root/../shared/cases/backbone/p3a" } else { $example }
        $null = New-Item -ItemType Directory "$TestDrive/mono", "$TestDrive/core"
        $lines = mono $program $case "$TestDrive/mono" $requests 2>&1
        if ($LASTEXITCODE) { throw "$lines" }
        $unversioned, $older, $counts = $lines
    }

    It "leaves other modules' requests for assemblies alone" {
        $unversioned, $older | Should -Be 'not answered', 'not answered'
    }

    It 'reads every format' {
        $counts | Should -HaveCount $requests.Count
        $counts | ForEach-Object { [int] $_ | Should -BeGreaterThan 0 }
    }

    It 'writes the same files as the other build' {
        $result = Import-PeakList "$case/*.list" | Invoke-NmrAssignment "$case/sequence.fasta"
        $result.ReliableCount | Should -BeGreaterThan 70
        foreach ($suffix in 'csv', 'str', 'prot', 'list', 'tab') {
            $result | Export-Assignment "$TestDrive/core/result.$suffix" -All -WarningAction SilentlyContinue
            Get-Content "$TestDrive/mono/result.$suffix" | Should -Be (Get-Content "$TestDrive/core/result.$suffix")
        }
    }

    It 'spells the numbers of JSON and of the report as the other build does' {
        $restored = Import-Assignment "$TestDrive/mono/result.json"
        $restored | Export-Assignment "$TestDrive/core/result.json"
        $restored | Export-AssignmentReport "$TestDrive/core/result.html"
        foreach ($name in 'result.json', 'result.html') {
            Get-Content "$TestDrive/mono/$name" | Should -Be (Get-Content "$TestDrive/core/$name")
        }
    }
}
