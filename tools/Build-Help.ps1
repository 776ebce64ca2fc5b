<#
.SYNOPSIS
Compiles docs/cmdlets/*.md to MAML in en-US, where Get-Help looks. Syntax and types come from the built cmdlets.
#>
$ErrorActionPreference = 'Stop'
$root = Split-Path $PSScriptRoot
Import-Module (Join-Path $root 'NmrAssign.psd1')
$common = @([System.Management.Automation.Cmdlet]::CommonParameters)

function Format-Element([string] $Name, [string[]] $Text) {
    $Text | ForEach-Object { "<$Name>$([System.Security.SecurityElement]::Escape($_))</$Name>" }
}

function Format-Type([type] $Type) {
    if ([Nullable]::GetUnderlyingType($Type)) { [Nullable]::GetUnderlyingType($Type).Name } else { $Type.Name }
}

function Format-Parameter([System.Management.Automation.CommandParameterInfo] $Parameter, [psobject] $Page) {
    $row = $Page.Parameters | Where-Object Name -EQ $Parameter.Name | Select-Object -First 1
    $position = if ($Parameter.Position -ge 0) { $Parameter.Position } else { 'named' }
    $piped = 'False'
    if ($Parameter.ValueFromPipelineByPropertyName) { $piped = 'True (ByPropertyName)' }
    if ($Parameter.ValueFromPipeline) { $piped = 'True (ByValue)' }
    $wildcards = [bool] ($Parameter.Attributes | Where-Object { $_ -is [SupportsWildcards] })
    $choices = $Parameter.Attributes | Where-Object { $_ -is [ValidateSet] } | ForEach-Object ValidValues
    $type = Format-Type $Parameter.ParameterType
    '<command:parameter required="{0}" globbing="{1}" pipelineInput="{2}" position="{3}" aliases="{4}">' -f
        "$($Parameter.IsMandatory)".ToLower(), "$wildcards".ToLower(), $piped, $position,
        ($Parameter.Aliases -join ', ')
    Format-Element maml:name $Parameter.Name
    "<maml:description>$(Format-Element maml:para $row.Text)</maml:description>"
    if ($choices) {
        "<command:parameterValueGroup>$(Format-Element command:parameterValue $choices)</command:parameterValueGroup>"
    }
    if ($type -ne 'SwitchParameter') { "<command:parameterValue required=`"true`">$type</command:parameterValue>" }
    "<dev:type><maml:name>$type</maml:name></dev:type>"
    Format-Element dev:defaultValue $(if ($row.Default) { $row.Default } else { 'None' })
    '</command:parameter>'
}

function Format-Command([System.Management.Automation.CmdletInfo] $Command, [psobject] $Page) {
    '<command:command><command:details>'
    Format-Element command:name $Command.Name
    Format-Element command:verb $Command.Verb
    Format-Element command:noun $Command.Noun
    "<maml:description>$(Format-Element maml:para $Page.Synopsis)</maml:description></command:details>"
    "<maml:description>$(Format-Element maml:para $Page.Description)</maml:description><command:syntax>"
    $described = [ordered] @{}
    foreach ($set in $Command.ParameterSets) {
        "<command:syntaxItem>$(Format-Element maml:name $Command.Name)"
        $parameters = $set.Parameters | Where-Object Name -NotIn $common
        $positional = @($parameters | Where-Object Position -GE 0 | Sort-Object Position)
        foreach ($parameter in $positional + @($parameters | Where-Object Position -LT 0)) {
            $described[$parameter.Name] = Format-Parameter $parameter $Page
            $described[$parameter.Name]
        }
        '</command:syntaxItem>'
    }
    '</command:syntax><command:parameters>'
    $described.Values | ForEach-Object { $_ }
    '</command:parameters><command:returnValues>'
    foreach ($output in $Command.OutputType) {
        "<command:returnValue><dev:type>$(Format-Element maml:name $output.Name)</dev:type></command:returnValue>"
    }
    '</command:returnValues><command:examples>'
    $number = 0
    foreach ($example in $Page.Examples) {
        $number++
        '<command:example>'
        Format-Element maml:title "Example ${number}: $($example.Title)"
        Format-Element dev:code $example.Code
        "<dev:remarks>$(Format-Element maml:para ($example.Remarks + ''))</dev:remarks></command:example>"
    }
    '</command:examples><command:relatedLinks>'
    foreach ($topic in $Page.Related + 'about_NmrAssign') {
        "<maml:navigationLink>$(Format-Element maml:linkText $topic)<maml:uri /></maml:navigationLink>"
    }
    '</command:relatedLinks></command:command>'
}

$commands = foreach ($command in Get-Command -Module NmrAssign) {
    $page = & (Join-Path $PSScriptRoot 'Read-HelpPage.ps1') (Join-Path $root "docs/cmdlets/$($command.Name).md")
    Format-Command $command $page
}
$schema = 'http://schemas.microsoft.com/maml'
$namespaces = @(
    'xmlns="http://msh"'
    "xmlns:maml=`"$schema/2004/10`""
    "xmlns:command=`"$schema/dev/command/2004/10`""
    "xmlns:dev=`"$schema/dev/2004/10`""
)
$folder = [System.IO.Directory]::CreateDirectory((Join-Path $root 'en-US')).FullName
$document = [xml] "<helpItems schema=`"maml`" $namespaces>$commands</helpItems>"
$document.Save((Join-Path $folder 'NmrAssign.Cmdlets.dll-Help.xml'))
Copy-Item -LiteralPath (Join-Path $root 'module/about_NmrAssign.help.txt') -Destination $folder
