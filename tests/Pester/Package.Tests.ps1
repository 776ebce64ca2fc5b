# Windows offers no way to point the user's module folder and repository list at a temporary place.
Describe 'The packaged module' -Skip:($env:OS -eq 'Windows_NT') {
    BeforeAll {
        . "$PSScriptRoot/Setup.ps1"
        . "$PSScriptRoot/Shell.ps1"
        function New-User([string] $Name) {
            $folder = (New-Item -ItemType Directory "$TestDrive/$Name/.local/share").Parent.Parent.FullName
            @{
                HOME            = $folder
                XDG_DATA_HOME   = "$folder/.local/share"
                XDG_CACHE_HOME  = $folder
                XDG_CONFIG_HOME = $folder
                PSModulePath    = ''
            }
        }

        function Test-Installed([hashtable] $User) {
            $base, $recall, $synopsis, $about = Invoke-NewShell -Environment $User -Folder $User.HOME {
                Import-Module NmrAssign
                (Get-Module NmrAssign).ModuleBase
                Copy-Item (Join-Path (Get-Module NmrAssign).ModuleBase examples) . -Recurse
                Set-Location examples/simulated
                $result = Import-PeakList *.list | Invoke-NmrAssignment (Import-ProteinSequence sequence.fasta)
                $result | Export-Assignment shifts.nef -All
                ($result | Measure-AssignmentScore -Reference (Import-ChemicalShift true-shifts.csv)).Recall
                (Get-Help Get-Peak).Synopsis
                "$(Get-Help about_NmrAssign)" -match 'CMDLETS'
            }
            $base | Should -BeLike "$($User.HOME)/*"
            [double] $recall | Should -BeGreaterThan 0.93
            $synopsis, $about | Should -Be 'Streams the single peaks of lists.', 'True'
            "$($User.HOME)/examples/simulated/shifts.nef" | Should -Exist
            $notices = Get-Content "$base/THIRD-PARTY-NOTICES" -Raw
            foreach ($name in (Get-ChildItem "$base/module/bin/*/dependencies/*.dll").BaseName -notlike 'NmrAssign.*') {
                $notices.Replace('Math.NET ', 'MathNet.') | Should -Match $name
            }
        }

        $packing = "$root/tools/New-Package.ps1", "$TestDrive/repository"
        $null = Invoke-NewShell -Environment (New-User packer) -Arguments $packing { & $args[0] $args[1] }
    }

    It 'installs from a local repository into an empty module path, and assigns outside the clone' {
        $user = New-User gallery
        $null = Invoke-NewShell -Environment $user -Arguments "$TestDrive/repository" {
            if (Get-Module NmrAssign -ListAvailable) { throw 'The module path is not empty.' }
            Unregister-PSResourceRepository PSGallery
            Register-PSResourceRepository Local $args[0] -Trusted
            Install-PSResource NmrAssign -Repository Local
        }
        Test-Installed $user
    }

    It 'runs from the zip' {
        $user = New-User offline
        Expand-Archive "$TestDrive/repository/*.zip" "$($user.XDG_DATA_HOME)/powershell/Modules"
        Test-Installed $user
    }

    It 'installs by the script in the zip' {
        $user = New-User download
        Expand-Archive "$TestDrive/repository/*.zip" "$TestDrive/unpacked"
        $null = Invoke-NewShell -Environment $user -Arguments "$TestDrive/unpacked/Install.ps1" { & $args[0] }
        Test-Installed $user
    }

    It 'installs from a clone, also over itself' {
        $user = New-User clone
        $null = Invoke-NewShell -Environment $user -Arguments "$root/tools/Install-Build.ps1" { & $args[0]; & $args[0] }
        Test-Installed $user
    }
}
