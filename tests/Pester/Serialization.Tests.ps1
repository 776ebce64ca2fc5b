BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/Shell.ps1"
    function Get-Call([NmrAssign.Assignment] $Result) { $Result.Shifts | ForEach-Object { "$_ $($_.Probability)" } }

    # Made in another process, so that nothing here is the original object.
    $made = Start-Job -ArgumentList $manifest, $example, "$TestDrive/made.xml" {
        param([string] $Manifest, [string] $Example, [string] $Saved)
        Import-Module $Manifest
        $made = @{ Sequence = Import-ProteinSequence "$Example/sequence.fasta" }
        $made.Lists = Get-ChildItem "$Example/*.list" | Import-PeakList
        $made.Peaks = $made.Lists | Get-Peak
        $made.Spins = $made.Lists | New-SpinSystem
        $made.Typings = $made.Spins | Get-ResidueType $made.Sequence
        $made.Links = $made.Spins | Get-SpinSystemLink
        $made.Fragments = $made.Spins | Join-SpinSystem
        $made.Positions = $made.Fragments | Find-FragmentPosition $made.Sequence
        $made.Result = $made.Positions | New-Assignment
        $made.Residues = $made.Result.Residues | Where-Object Reliable
        $made.Simulated = New-SimulatedPeakList $made.Sequence (Get-NmrExperiment HNCO) |
            Add-Member Sample 'wild type' -PassThru
        $made | Export-Clixml $Saved
        $made
    } | Receive-Job -Wait -AutoRemoveJob -ErrorAction Stop
    $spins = $lists | New-SpinSystem
    $expected = Get-Call ($spins | Join-SpinSystem | Find-FragmentPosition $sequence | New-Assignment)
}

Describe 'Objects out of a job' {
    It 'regroup as peaks into their lists' {
        ($made.Peaks | Sync-PeakList).Name | Should -Be $lists.Name
        ($made.Peaks + $made.Lists | Get-Peak | Sync-PeakList | Get-Peak).Count | Should -Be $lists.Peaks.Count
    }

    It 'go on from <Name> to the same assignment' -ForEach @(
        @{ Name = 'Lists'; Rest = { $input | New-SpinSystem | Join-SpinSystem | Find-FragmentPosition $made.Sequence } }
        @{ Name = 'Spins'; Rest = { $input | Join-SpinSystem | Find-FragmentPosition $made.Sequence } }
        @{ Name = 'Typings'; Rest = { $input | Join-SpinSystem | Find-FragmentPosition $made.Sequence } }
        @{
            Name = 'Links'
            Rest = {
                $made.Spins + @($input) | Join-SpinSystem -MinimumProbability 0.9 | Find-FragmentPosition $made.Sequence
            }
        }
        @{ Name = 'Fragments'; Rest = { $input | Find-FragmentPosition $made.Sequence } }
        @{ Name = 'Positions'; Rest = { $input } }
    ) {
        Get-Call ($made[$Name] | & $Rest | New-Assignment) | Should -Be $expected
    }

    It 'keep their types, values and added notes' {
        Get-Call $made.Result | Should -Be $expected
        $made.Residues[0] | Should -BeOfType NmrAssign.ResidueAssignment
        "$($made.Residues)" | Should -Be "$($made.Result.Residues | Where-Object Reliable)"
        $made.Links.Mismatches.Values | Should -Be ($spins | Get-SpinSystemLink).Mismatches.Values
        $made.Simulated.TrueShifts[0] | Should -BeOfType NmrAssign.ChemicalShift
        $made.Simulated.Sample | Should -Be 'wild type'
    }
}

Describe 'Export-Clixml' {
    It 'gives objects that pipe on in another session, with the module imported <_>' -ForEach 'first', 'last' {
        $lines = Invoke-NewShell -Arguments $manifest, "$TestDrive/made.xml", $_ {
            if ($args[2] -eq 'first') { Import-Module $args[0] }
            $made = Import-Clixml $args[1]
            Import-Module $args[0]
            ($made.Peaks | Sync-PeakList).Count
            $again = $made.Fragments | Find-FragmentPosition $made.Sequence | New-Assignment
            ($made.Result | Measure-AssignmentScore -Reference $again).Recall
            ($again | Measure-AssignmentScore -Reference $made.Result).Recall
        }
        $lines | Should -Be $lists.Count, 1, 1
    }

    It 'adds nothing to what other exports show' {
        $exports = ($truth[0] | ConvertTo-Csv), ($truth[0] | ConvertTo-Json), ($truth[0] | Format-List * | Out-String)
        $exports | Out-String | Should -Match Shift
        $exports | Out-String | Should -Not -Match NmrAssignData
    }

    It 'says what to do with a project' {
        Set-ExampleProject "$TestDrive/p.yaml"
        Import-NmrProject "$TestDrive/p.yaml" | Export-Clixml "$TestDrive/p.xml"
        { Import-Clixml "$TestDrive/p.xml" | Invoke-NmrAssignment } | Should -Throw '*Pass its path*'
    }

    It 'refuses damaged data' {
        $text = [System.Management.Automation.PSSerializer]::Serialize($lists[0].Peaks[0]).Replace('"kind"', '"lost"')
        { [System.Management.Automation.PSSerializer]::Deserialize($text) | Get-Peak } | Should -Throw "*lacks 'kind'*"
    }
}
