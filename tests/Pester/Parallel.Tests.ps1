BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Running side by side' {
    It 'gives eight proteins under ForEach-Object -Parallel their serial results' {
        $files = 0..7 | ForEach-Object {
            Set-Content "$TestDrive/$_.fasta" $sequence.Letters.Substring(6 * $_, 40)
            "$TestDrive/$_.fasta"
        }
        $assign = {
            $protein = Import-ProteinSequence $_
            $result = New-SimulatedPeakList $protein | Invoke-NmrAssignment $protein -WarningAction Ignore
            "$_ $($result.Shifts) $($result.Shifts.Probability)"
        }
        $serial = $files | ForEach-Object $assign
        $serial -match '\.CA ' | Should -HaveCount 8
        $withImport = [scriptblock]::Create("Import-Module '$manifest'; $assign")
        $files | ForEach-Object -ThrottleLimit 8 -Parallel $withImport | Sort-Object | Should -Be $serial
    }

    It 'stops <_> in the middle of work that would take many minutes' -ForEach @(
        'Invoke-GanaAssignment -Generations 1000000 -Rounds 1000'
        'Invoke-GarantAssignment -Population 1000 -GenerationsPerStep 1000'
    ) {
        $shell = [powershell]::Create().AddScript("Import-Module '$manifest'; `$args[0] | $_ -Sequence `$args[1]")
        $null = $shell.AddArgument($lists).AddArgument($sequence)
        $running = $shell.BeginInvoke()
        while (-not $running.IsCompleted -and $shell.Streams.Progress.Count -eq 0) { Start-Sleep -Milliseconds 10 }
        $shell.BeginStop($null, $null).AsyncWaitHandle.WaitOne([timespan] '00:01:00') | Should -BeTrue
        $shell.InvocationStateInfo.State | Should -Be 'Stopped'
    }
}
