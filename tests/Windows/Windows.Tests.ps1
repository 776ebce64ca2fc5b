param([string] $Packages)
BeforeAll {
    . "$PSScriptRoot/../Pester/Setup.ps1"
    $result = $lists | Invoke-NmrAssignment $sequence

    # What a new session prints, errors included.
    function Invoke-Session([string] $Command, [string] $Policy = 'Restricted') {
        $encoded = [Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes($Command))
        $options = '-NoProfile', '-NonInteractive', '-ExecutionPolicy', $Policy, '-OutputFormat', 'Text'
        (& (Get-Process -Id $PID).Path @options -EncodedCommand $encoded 2>&1) -join "`n"
    }
}

Describe 'First contact' {
    It "runs the README's example where no script may run" {
        $example = [regex]::Match((Get-Content "$root/README.md" -Raw), '(?s)```powershell(.+?)```').Groups[1].Value
        Copy-Item "$root/examples" $TestDrive -Recurse
        Set-Content "$TestDrive/forbidden.ps1" '"the policy is not in force"'
        $printed = Invoke-Session ("Set-Location '$TestDrive'" + $example.Replace('./NmrAssign.psd1', "'$manifest'") +
            '"errors: $($Error.Count)"; try { ./forbidden.ps1 } catch { "scripts are refused" }')

        $printed | Should -BeLike '*Number Type System*errors: 0*scripts are refused*'
        $result | Export-Assignment "$TestDrive/expected.csv"
        Get-Content "$TestDrive/shifts.csv" | Should -Be (Get-Content "$TestDrive/expected.csv")
        Get-Recall $result | Should -BeGreaterThan 0.93
        (Get-Item "$TestDrive/report.html").Length | Should -BeGreaterThan 10000
    }
}

Describe 'Installing from the zip' {
    BeforeAll {
        Expand-Archive (Get-Item "$Packages/*.zip").FullName "$TestDrive/download"
        $install = "try { & '$TestDrive/download/Install.ps1' } catch { `"`$_`" }"
        $printed = Invoke-Session $install -Policy Bypass
        $documents = [Environment]::GetFolderPath('MyDocuments')
        $edition = if ($PSVersionTable.PSEdition -eq 'Core') { 'PowerShell' } else { 'WindowsPowerShell' }
        $modules = "$documents/$edition/Modules"
    }

    It 'serves both editions' {
        foreach ($folder in 'PowerShell', 'WindowsPowerShell') {
            "$documents/$folder/Modules/NmrAssign/*/NmrAssign.psd1" | Should -Exist -Because $printed
        }
        Invoke-Session '(Get-NmrExperiment HNCO).Name; (Get-Module NmrAssign).ModuleBase' |
            Should -BeLike "HNCO*\$edition\Modules\NmrAssign\*"
        Get-Content "$TestDrive/download/Install.cmd" -Raw | Should -BeLike "*-File `"%~dp0Install.ps1`"*`r`n"
    }

    It 'leaves a loaded module whole, and replaces it once it is free' {
        $before = (Get-ChildItem $modules -Recurse).FullName
        Set-Content (Get-Item "$TestDrive/download/NmrAssign/*/README.md").FullName 'newer'

        Invoke-Session "Import-Module NmrAssign; $install" -Policy Bypass | Should -BeLike '*in use*Close each*'
        (Get-ChildItem $modules -Recurse).FullName | Should -Be $before
        Get-Content "$modules/NmrAssign/*/README.md" -First 1 | Should -Be '# NmrAssign'

        Invoke-Session $install -Policy Bypass | Should -BeLike 'Installed in*'
        (Get-ChildItem $modules -Recurse).FullName | Should -Be $before
        Get-Content "$modules/NmrAssign/*/README.md" | Should -Be 'newer'
    }
}

Describe 'File names' {
    It 'refuses <_> before the work' -ForEach 'what?.csv', 'a<b.csv', 'pH 6:5.csv', 'NUL.csv' {
        $path = "$TestDrive/$_"
        { & { throw 'The work has begun.' } | Export-Assignment $path } | Should -Throw '*Cannot write*Windows*'
    }
}
