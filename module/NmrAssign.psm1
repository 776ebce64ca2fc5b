$framework = if ($PSVersionTable.PSEdition -eq 'Core') { 'net8.0' } else { 'net472' }
$assembly = [System.IO.Path]::Combine($PSScriptRoot, 'bin', $framework, 'NmrAssign.Cmdlets.dll')
if (-not [System.IO.File]::Exists($assembly)) {
    throw "NmrAssign is not built: $assembly is missing. Run ./build.ps1 Build first."
}

# Loaded by hand, because Import-Module would read brackets in the path as wildcards.
Import-Module -Assembly ([System.Reflection.Assembly]::LoadFrom($assembly))
