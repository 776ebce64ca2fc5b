BeforeDiscovery {
    $cmdlets = @((Import-Module "$PSScriptRoot/../../NmrAssign.psd1" -PassThru).ExportedCmdlets.Keys)
}

BeforeAll {
    . "$PSScriptRoot/Setup.ps1"

    # Runs the blocks in order, in a copy of the examples, without sight of this file's variables.
    function Invoke-Example([string[]] $Code) {
        $Code | Should -Not -BeNullOrEmpty
        $folder = (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
        Copy-Item -LiteralPath "$root/examples" -Destination $folder -Recurse
        $shell = [powershell]::Create()
        try {
            $script = ($Code -join "`n").Replace('Import-Module ./NmrAssign.psd1', "Import-Module '$manifest'")
            $preamble = "`$ErrorActionPreference = 'Stop'; Import-Module '$manifest'; Set-Location '$folder'"
            $null = $shell.AddScript("$preamble; . {`n$script`n} | Out-String").Invoke()
            $shell.Streams.Error | Should -BeNullOrEmpty
        } finally {
            $shell.Dispose()
        }
    }
}

Describe 'The help of <_>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command $_
        $help = Get-Help $_ -Full
        $common = [System.Management.Automation.Cmdlet]::CommonParameters
        $names = $command.Parameters.Keys | Where-Object { $_ -notin $common } | Sort-Object
    }

    It 'describes the cmdlet, its output and exactly its parameters, with their defaults' {
        $page = & "$root/tools/Read-HelpPage.ps1" "$root/docs/cmdlets/$($command.Name).md"
        $help.Synopsis | Should -Be $page.Synopsis
        $help.description.Text | Should -Not -BeNullOrEmpty
        $help.returnValues.returnValue.type.name | Should -Not -BeNullOrEmpty
        $page.Parameters.Name | Sort-Object | Should -Be $names
        $help.parameters.parameter.Where({ $_.description.Text }).name | Sort-Object | Should -Be $names
        $fresh = [Activator]::CreateInstance($command.ImplementingType)
        $numeric = $page.Parameters | Where-Object { $_.Default -match '^[\d.]+$' -and $null -ne $fresh.($_.Name) }
        foreach ($row in $numeric) {
            [double] $row.Default | Should -Be $fresh.($row.Name) -Because "that is the default of -$($row.Name)"
        }
    }

    It 'has examples that run' {
        "$($help.examples.example.code)" | Should -Match $command.Name
        Invoke-Example $help.examples.example.code
    }
}

Describe 'The manual' {
    It 'has examples that run in about_NmrAssign' {
        Invoke-Example ((Get-Help about_NmrAssign) -split '\r?\n' -match '^ {8}\$')
    }

    It 'has examples that run in <_>' -ForEach @(
        'README.md', 'docs/tutorial.md', 'docs/steps.md', 'docs/batches.md', 'docs/choosing.md'
    ) {
        # A block fenced as ps1 needs something that a test lacks, such as another machine.
        $blocks = [regex]::Matches((Get-Content "$root/$_" -Raw), '(?s)```powershell\r?\n(.+?)```')
        Invoke-Example ($blocks | ForEach-Object { $_.Groups[1].Value })
    }
}

Describe 'Tab completion' {
    It 'offers <Offer> after <Line>' -ForEach @(
        @{ Line = 'Import-PeakList x -Experiment hnco'; Offer = "'HN(CO)CA'" }
        @{ Line = 'Get-ExpectedPeak -Experiment HNCA'; Offer = 'HNCACB' }
        @{ Line = 'New-SimulatedPeakList -Experiment HNCO, cbca'; Offer = "'CBCA(CO)NH'" }
        @{ Line = 'Get-NmrExperiment 15N-H'; Offer = "'15N-HSQC'" }
        @{ Line = 'Export-Assignment x -Format N'; Offer = 'NmrStar' }
        @{ Line = 'Measure-AssignmentScore -Method Mu'; Offer = 'MutualInformation' }
    ) {
        $offers = (TabExpansion2 $Line $Line.Length).CompletionMatches.CompletionText
        $offers | Should -Contain $Offer
        $offers | Should -Not -Contain 'NOESY'
    }
}
