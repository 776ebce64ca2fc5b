BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Import-NmrProject' {
    BeforeAll { Copy-Item $example "$TestDrive/job" -Recurse }

    It "loads what the file names, from the file's own folder" {
        $yaml = 'version: 1', 'sequence: sequence.fasta', "spectra: ['*.list']", 'outputs: [shifts.nef]'
        Set-Content "$TestDrive/job/p.yaml" $yaml
        $project = Import-NmrProject "$TestDrive/job/p.yaml"
        $project.Sequence.Letters | Should -Be $sequence.Letters
        $project.PeakLists.Name | Sort-Object | Should -Be ($lists.Name | Sort-Object)
        $project.Outputs.Format | Should -Be 'Nef'
    }

    It 'names the line of an unknown key and the nearest valid one' {
        Set-Content "$TestDrive/job/bad.yaml" 'version: 1', 'sequense: sequence.fasta'
        { Import-NmrProject "$TestDrive/job/bad.yaml" -ErrorAction Stop } |
            Should -Throw "*line 2*nearest valid key is 'sequence'*"
    }
}

Describe 'A project' {
    It 'runs unattended and writes its outputs, once' {
        Set-Content "$TestDrive/job.yaml" 'version: 1', "sequence: $example/sequence.fasta", 'spectra:',
            "  - $example/HNCACB.list",
            "  - path: $example/CBCAcoNH.list", 'seed: 3', 'outputs:', '  - path: job.csv'
        $result = Import-NmrProject "$TestDrive/job.yaml" | Invoke-NmrAssignment
        $result.Seed | Should -Be 3
        (Import-ChemicalShift "$TestDrive/job.csv").Count | Should -Be $result.Shifts.Count
        { Import-NmrProject "$TestDrive/job.yaml" | Invoke-NmrAssignment -ErrorAction Stop } |
            Should -Throw '*already exists*'
    }
}
