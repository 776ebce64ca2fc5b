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
        $program = "$root/tests/MonoSmoke/bin/Release/net472/NmrAssign.Tests.exe"
        $counts = mono $program $example "$TestDrive/result.json" $requests 2>&1
        if ($LASTEXITCODE) { throw "$counts" }
    }

    It 'reads every format' {
        $counts | Should -HaveCount $requests.Count
        $counts | ForEach-Object { [int] $_ | Should -BeGreaterThan 0 }
    }

    It 'assigns the example' {
        Get-Recall (Import-Assignment "$TestDrive/result.json") | Should -BeGreaterThan 0.93
    }
}
