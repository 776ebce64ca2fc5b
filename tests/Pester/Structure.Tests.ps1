BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $model = "$root/tests/NmrAssign.Tests/Formats/Samples/helix.pdb"
    $helix = Import-ProteinSequence $model
    $predicted = Get-PredictedShift $helix $model
    $peaks = New-SimulatedPeakList $helix -Shift $predicted
    $result = $peaks | Invoke-NmrAssignment $helix -Structure $model
}

Describe 'Get-PredictedShift' {
    It 'gives rows in the numbering of the sequence, each with an error' {
        $predicted.Where({ $_.Residue -eq 111 }).Atom | Should -Be 'H', 'N', 'CA', 'CB', 'C', 'HA'
        ($predicted.Uncertainty | Measure-Object -Minimum).Minimum | Should -BeGreaterThan 0
    }

    It 'gives rows that come back from a CSV file with their errors' {
        $predicted | Select-Object Residue, ResidueType, Atom, Shift, Uncertainty | Export-Csv "$TestDrive/rows.csv"
        (Import-ChemicalShift "$TestDrive/rows.csv").Uncertainty | Should -Be $predicted.Uncertainty
    }

    It 'reads a gzipped file' {
        $file = [IO.File]::Create("$TestDrive/model.pdb.gz")
        $stream = [IO.Compression.GZipStream]::new($file, [IO.Compression.CompressionMode]::Compress)
        $stream.Write([IO.File]::ReadAllBytes($model))
        $stream.Dispose()
        (Get-PredictedShift $helix "$TestDrive/model.pdb.gz").Shift | Should -Be $predicted.Shift
    }

    It 'lowers CA in a deuterated coil' {
        $protonated, $deuterated = $false, $true | ForEach-Object {
            (Get-PredictedShift $helix -Deuterated:$_).Where({ $_.Atom -eq 'CA' })[0].Shift
        }
        $protonated - $deuterated | Should -BeGreaterThan 0.3
    }
}

Describe 'Get-SecondaryStructure' {
    It 'finds a helix, with probabilities that add up' {
        $alanine = $result | Get-SecondaryStructure | Where-Object Number -EQ 111
        $alanine.State | Should -Be Helix
        $alanine.DeltaCA | Should -BeGreaterThan 1
        [Math]::Round($alanine.Helix + $alanine.Strand + $alanine.Coil, 6) | Should -Be 1
    }
}

Describe 'A structure' {
    It 'is recorded in the result, and reaches the report from there or by its path' {
        $result.Details.StructureStates | Should -Match '^C+H{40,}C+$'
        $result | Export-AssignmentReport "$TestDrive/recorded.html"
        $peaks | Invoke-NmrAssignment $helix | Export-AssignmentReport "$TestDrive/given.html" -Structure $model
        foreach ($name in 'recorded', 'given') {
            Get-Content "$TestDrive/$name.html" -Raw | Should -Match '"structureStates":"C+H{40,}C+"'
        }
    }

    It 'makes the true places of single spin systems likelier' {
        $fragments = $result.Residues.SpinSystem | Where-Object { $_ } | ForEach-Object { $_ | Join-SpinSystem }
        $plain, $guided = @{}, @{ Structure = $model } | ForEach-Object {
            $places = $fragments | Find-FragmentPosition $helix -Top 1 @_
            ($places.Score | Measure-Object -Sum).Sum
        }
        $guided | Should -BeGreaterThan ($plain + 20)
    }
}
