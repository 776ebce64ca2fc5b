$framework = if ($PSVersionTable.PSEdition -eq 'Core') { 'net8.0' } else { 'net472' }
$folder = [System.IO.Path]::Combine($PSScriptRoot, 'bin', $framework)
$assembly = [System.IO.Path]::Combine($folder, 'NmrAssign.Cmdlets.dll')
if (-not [System.IO.File]::Exists($assembly)) {
    throw "NmrAssign is not built: $assembly is missing. Run ./build.ps1 Build first."
}

# Loaded by hand, because Import-Module would read brackets in the path as wildcards.
# Core holds the types that scripts name.
$null = [System.Reflection.Assembly]::LoadFrom([System.IO.Path]::Combine($folder, 'NmrAssign.Core.dll'))
$cmdlets = Import-Module -Assembly ([System.Reflection.Assembly]::LoadFrom($assembly)) -PassThru

# After Remove-Module or -Force, PowerShell takes the assembly as imported and the line above brings no cmdlets.
Import-Module -ModuleInfo $cmdlets
. ([System.IO.Path]::Combine($PSScriptRoot, 'NmrAssign.Types.ps1'))
