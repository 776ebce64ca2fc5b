BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $first = $lists | Invoke-NmrAssignment $sequence
}

Describe 'Measure-AssignmentScore -Method' {
    It 'scores any assignment by <_>' -ForEach 'Bayesian', 'MutualInformation', 'Match', 'AutoAssign', 'Gana', 'Mba' {
        $score = $first | Measure-AssignmentScore -Method $_
        $score.Method | Should -Be $_
        $score.Residues.Where({ $_.Total -ne 0 }).Count | Should -BeGreaterThan 70
    }
}
