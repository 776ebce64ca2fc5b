BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    Push-Location $TestDrive
    $given = $truth | New-Assignment "$example/sequence.fasta"
    $hsqc = $lists | Where-Object Name -EQ '15NHSQC'
    $result = $lists | Invoke-NmrAssignment $sequence
}

AfterAll { Pop-Location }

Describe 'New-Assignment from shifts' {
    It 'takes a corrected value to <_>' -ForEach 'a.nef', 'a.str', 'a.tab', 'a.prot', 'a.list' {
        $table = $result.Shifts | Select-Object Residue, ResidueType, Atom, Shift
        $table.Where({ $_.Residue -eq 5 -and $_.Atom -eq 'CA' })[0].Shift = 53.21
        $table | Export-Csv "edited-$_.csv"
        Import-ChemicalShift "edited-$_.csv" | New-Assignment $sequence | Export-Assignment $_
        (Import-ChemicalShift $_).Where({ $_.Residue -eq 5 -and $_.Atom -eq 'CA' }).Shift | Should -Be 53.21
    }

    It 'reads the labels of peak lists' {
        $result | Export-PeakList 'labelled_*.list' 3>$null
        (Import-PeakList labelled_*.list | New-Assignment $sequence).AssignedCount | Should -Be $result.ReliableCount
    }

    It 'asks for the sequence of rows that have none' {
        { $truth | New-Assignment } | Should -Throw '*-Sequence*'
    }
}

Describe 'Filtered parts of a result' {
    It 'are written with the whole sequence' {
        $result.Residues | Where-Object Number -LE 10 | Export-Assignment part.nef -All
        (Import-ChemicalShift part.nef).Residue | Select-Object -Last 1 | Should -Be 10
        (Import-ProteinSequence part.nef).Letters | Should -Be $sequence.Letters
    }

    It 'keep the labels of peaks, and give peaks' {
        $some = $result.Peaks | Where-Object { $_.List -eq 'HNCO' -and $_.IsExplained -and $_.N -gt 125 }
        $some | Export-PeakList some_HNCO.list -All
        (Import-PeakList some_HNCO.list).Peaks.Label | Should -Be $some.Label
        ($some | Get-Peak).Id | Should -Be $some.Id
    }

    It 'include the doubtful residues' {
        $expected = $result.Residues | Where-Object { -not $_.Reliable -and ($_.Shifts -or $_.Type -ne 'PRO') }
        $result.Doubtful.Number | Should -Be $expected.Number
    }
}

Describe 'Export-Csv' {
    It 'writes no name of a type' {
        $spins = $lists | New-SpinSystem
        $objects = $result, $result.Residues[5], $result.Peaks[0], $hsqc, $hsqc.Peaks[0], $hsqc.Experiment, $sequence,
            $spins[0], $spins[0].Peaks[0], ($spins | Get-ResidueType)[0], ($spins | Join-SpinSystem)[0],
            ($spins | Get-SpinSystemLink)[0], (Get-ExpectedPeak $sequence HNCO)[0], ($result | Measure-AssignmentScore)
        foreach ($object in $objects) {
            ($object | ConvertTo-Csv -NoTypeInformation)[1] | Should -Not -Match 'System\.|NmrAssign\.'
        }
    }
}

Describe '-Sequence' {
    It 'refuses two sequences, and a file that is not there' {
        { $lists | Invoke-NmrAssignment -Sequence $sequence, $sequence } | Should -Throw '*2 sequences were given*'
        { Get-ExpectedPeak absent.fasta HNCO } | Should -Throw '*no sequence file*absent.fasta*'
    }

    It 'passes on the warnings of the reader' {
        Set-Content odd.fasta '>odd', 'GSHMAEKTVLXYDNG'
        $null = Import-ProteinSequence odd.fasta -WarningVariable imported 3>$null
        $null = Get-PredictedShift odd.fasta -WarningVariable passed 3>$null
        $imported | Should -Not -BeNullOrEmpty
        "$passed" | Should -Be "$imported"
    }
}

Describe 'Transfer and series' {
    It 'give perturbations for two assignments, a lone transfer and every step' {
        $bound = $hsqc | Invoke-NmrAssignment $sequence -Prior $given
        $steps = 1..3 | ForEach-Object { New-SimulatedPeakList $sequence HSQC -Shift $truth -Seed $_ } |
            Trace-Assignment -Prior $given
        (Measure-ShiftPerturbation $given $bound).DeltaH | Should -Be ($bound | Measure-ShiftPerturbation).DeltaH
        ($steps | Measure-ShiftPerturbation -EveryStep).Step | Select-Object -Unique | Should -Be 1, 2
        { $given | Measure-ShiftPerturbation } | Should -Throw '*two assignments*'
    }
}

Describe 'Test-Assignment' {
    It 'checks rows against peaks' {
        $other = @{ 12 = 40; 40 = 12 }
        $table = $truth | Select-Object Residue, Atom, Shift
        $table.Where({ $_.Atom -in 'H', 'N' -and $other[$_.Residue] }).ForEach({ $_.Residue = $other[$_.Residue] })
        $table | Export-Csv exchanged.csv
        $findings = Import-ChemicalShift exchanged.csv | Test-Assignment $sequence -PeakList $lists
        $findings.Where({ $_.Check -eq 'Exchange' }).Partner | Should -Be 40, 12
    }
}

Describe 'Decisions and projects' {
    BeforeAll {
        $call = $result.Residues[19]
        $amide = [string]::Format([cultureinfo]::InvariantCulture, '{{ H: {0}, N: {1} }}', $call.H, $call.N)
        Set-Content decisions.yaml 'version: 1', 'exclude:', "  - { residue: 20, shifts: $amide }"
    }

    It 'are read by -Fixed' {
        ($lists | Invoke-NmrAssignment $sequence -Fixed decisions.yaml 3>$null).Residues[19].H | Should -Not -Be $call.H
    }

    It 'are read by a project, which writes a report and names its protein in warnings' {
        Set-ExampleProject job.yaml
        Add-Content job.yaml 'decisions: decisions.yaml', 'outputs: [job.html]',
            'fixed: [{ residue: 30, shifts: { H: 12, N: 90 } }]'
        $job = Import-NmrProject job.yaml | Invoke-NmrAssignment -WarningVariable warnings 3>$null
        $job.Parameters.Exclude | Should -BeLike '20: *'
        Get-Content job.html -First 1 | Should -Be '<!DOCTYPE html>'
        "$($warnings[0])" | Should -BeLike "$($sequence.Name) (job.yaml): *"
    }
}

Describe 'New-SimulatedPeakList' {
    It 'warns of a list that the shifts leave empty' {
        $amides = $truth | Where-Object Atom -In 'H', 'N'
        $null = New-SimulatedPeakList $sequence HSQC, HNCO -Shift $amides -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike 'HNCO has no peaks*'
    }
}
