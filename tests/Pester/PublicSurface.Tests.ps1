BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    $approved = Get-Content "$root/tests/public-surface.txt"
    $built = & "$root/tools/Get-PublicSurface.ps1"
}

Describe 'The public surface' {
    It 'keeps every cmdlet, parameter and member that was released' {
        $approved | Should -Contain 'Invoke-NmrAssignment -Sequence position 0'
        $approved | Where-Object { $_ -cnotin $built } | Should -BeNullOrEmpty -Because 'scripts rely on these'
    }

    It 'has nothing that is not approved' {
        $remedy = 'what is public is promised: make it internal, or add it with tools/Get-PublicSurface.ps1'
        $built | Where-Object { $_ -cnotin $approved } | Should -BeNullOrEmpty -Because $remedy
    }
}
