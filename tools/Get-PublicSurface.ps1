<#
.SYNOPSIS
Lists all that a script can rely on in the built module, one fact a line: cmdlets, parameters and public members.
.DESCRIPTION
tests/public-surface.txt is the approved list. Lines may be added to it, but a released one never goes.
.EXAMPLE
dotnet pwsh tools/Get-PublicSurface.ps1 > tests/public-surface.txt
#>
$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../NmrAssign.psd1')

function Format-Type([type] $Type) { "$Type" -replace '\b(System|NmrAssign)\.(\w+\.)*' }

function Get-ParameterFact([System.Management.Automation.ParameterMetadata] $Parameter) {
    "type $(Format-Type $Parameter.ParameterType)"
    $Parameter.Aliases | ForEach-Object { "alias $_" }
    foreach ($attribute in $Parameter.Attributes) {
        if ($attribute -is [ValidateSet]) { $attribute.ValidValues | ForEach-Object { "takes $_" } }
        if ($attribute -isnot [Parameter]) { continue }
        if ($attribute.Position -ge 0) { "position $($attribute.Position)" }
        if ($attribute.ValueFromPipeline) { 'from the pipeline' }
        if ($attribute.ValueFromPipelineByPropertyName) { 'from the pipeline by name' }

        # The promise is that it may be left out: a mandatory parameter is free to become optional.
        if (-not $attribute.Mandatory) { 'optional' }
    }
}

function Get-CmdletFact([System.Management.Automation.CmdletInfo] $Cmdlet) {
    "$Cmdlet"
    $Cmdlet.OutputType | ForEach-Object { "$Cmdlet gives $(Format-Type $_.Type)" }
    $common = [System.Management.Automation.Cmdlet]::CommonParameters
    foreach ($parameter in $Cmdlet.Parameters.Values | Where-Object Name -NotIn $common) {
        Get-ParameterFact $parameter | ForEach-Object { "$Cmdlet -$($parameter.Name) $_" }
    }
}

function Get-TypeFact([type] $Type) {
    "[$Type]"
    if ($Type.IsEnum) {
        return [enum]::GetValues($Type) | ForEach-Object { "[$Type] $_ = $([int] $_)" }
    }
    if ($Type.BaseType -ne [object]) { "[$Type] is $(Format-Type $Type.BaseType)" }
    foreach ($member in $Type.GetMembers('Public, Instance, Static, DeclaredOnly')) {
        $isAccessor = $member.MemberType -eq 'Method' -and $member.Name -like 'get_*'
        if (-not $isAccessor) { "[$Type] $($member -replace '\b(System|NmrAssign)\.(\w+\.)*')" }
    }
}

$cmdlets = Get-Command -Module NmrAssign
$types = [NmrAssign.Assignment].Assembly.GetExportedTypes() + $cmdlets[0].ImplementingType.Assembly.GetExportedTypes()
$facts = [System.Collections.Generic.SortedSet[string]]::new([StringComparer]::Ordinal)
$cmdlets | ForEach-Object { $facts.UnionWith([string[]] (Get-CmdletFact $_)) }

# A cmdlet's class is reached through its cmdlet.
$types | Where-Object { -not $_.IsSubclassOf([System.Management.Automation.Cmdlet]) } |
    ForEach-Object { $facts.UnionWith([string[]] (Get-TypeFact $_)) }
$facts
