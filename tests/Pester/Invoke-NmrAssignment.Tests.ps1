BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Invoke-NmrAssignment' {
    It 'assigns the example and says how' {
        $result = $lists | Invoke-NmrAssignment -Sequence $sequence -Seed 7
        Get-Recall $result | Should -BeGreaterThan 0.93
        $result.Residues.Count | Should -Be $sequence.Length
        $result.Method, $result.Seed, $result.Parameters.Deuterated | Should -Be 'Bayesian', 7, $false
    }

    It 'takes filtered peaks in place of lists' {
        $peaks = $lists | Get-Peak | Where-Object { $_.N -lt 125 }
        $result = $peaks | Invoke-NmrAssignment $sequence
        $result.Peaks.Count | Should -Be $peaks.Count
        $result.AssignedCount | Should -BeGreaterThan 50
        ($result.Residues.N | Measure-Object -Maximum).Maximum | Should -BeLessThan 125
    }

    It 'takes spin systems' {
        Get-Recall ($lists | New-SpinSystem | Invoke-NmrAssignment $sequence) | Should -BeGreaterThan 0.9
    }

    It "keeps the user's numbering" {
        $result = $lists | Invoke-NmrAssignment (Import-ProteinSequence "$example/sequence.fasta" -FirstResidue 235)
        $result.Residues[0].Number | Should -Be 235
        $result.Shifts[-1].Residue | Should -Be (234 + $sequence.Length)
    }

    It 'reads a plain time limit as seconds' {
        $result = $lists | Invoke-NmrAssignment $sequence -TimeLimit 600
        $result.Parameters.TimeLimit | Should -Be ([timespan] '00:10:00')
    }

    It 'refuses input that it cannot use' {
        { 'HNCO.list' | Invoke-NmrAssignment $sequence } | Should -Throw '*Import-PeakList*'
        { @() | Invoke-NmrAssignment $sequence } | Should -Throw '*No input*'
        { $lists + ($lists | New-SpinSystem) | Invoke-NmrAssignment $sequence } | Should -Throw '*not both*'
    }

    It 'shows progress, and gives no result once stopped' {
        $long = "$TestDrive/long.fasta"
        Set-Content $long ($sequence.Letters * 8)
        $job = "`$s = Import-ProteinSequence '$long'; New-SimulatedPeakList `$s | Invoke-NmrAssignment `$s"
        $shell = [powershell]::Create().AddScript("Import-Module '$manifest'; $job")
        $running = $shell.BeginInvoke()
        while (-not $running.IsCompleted -and $shell.Streams.Progress.Count -eq 0) { Start-Sleep -Milliseconds 10 }
        $shell.Stop()
        $shell.Streams.Progress[0].Activity | Should -Be 'Invoke-NmrAssignment'
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
    }
}
