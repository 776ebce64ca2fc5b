<#
.SYNOPSIS
Reads a page of docs/cmdlets: a title, a synopsis, a description, and the sections Parameters and Examples.
.DESCRIPTION
Parameters are table rows (name, default, meaning); a link to shared/*.md in that section adds the rows of that page.
An example is a ### title, one code block and any remarks.
#>
param([Parameter(Mandatory)] [string] $Path)

function ConvertTo-Paragraph([string] $Markdown) {
    $plain = $Markdown -replace '\[([^\]]+)\]\([^)]+\)', '$1' -replace '`'
    $plain -split '\n\n+' | ForEach-Object { ($_ -replace '\n', ' ').Trim() } | Where-Object { $_ }
}

function Read-Text([string] $File) { [System.IO.File]::ReadAllText($File).Replace("`r", '') }

function Read-Parameter([string] $Markdown, [string] $Folder) {
    foreach ($row in [regex]::Matches($Markdown, '(?m)^\| `-(\w+)` \|([^|]*)\|(.+)\|$')) {
        $default, $text = 2, 3 | ForEach-Object { "$(ConvertTo-Paragraph $row.Groups[$_].Value)" }
        [pscustomobject] @{ Name = $row.Groups[1].Value; Default = $default; Text = $text }
    }
    foreach ($link in [regex]::Matches($Markdown, '\]\((shared/[\w-]+\.md)\)')) {
        Read-Parameter (Read-Text ([System.IO.Path]::Combine($Folder, $link.Groups[1].Value))) $Folder
    }
}

function Read-Example([string] $Markdown) {
    foreach ($example in [regex]::Matches($Markdown, '(?s)### (.+?)\n+```powershell\n(.+?)\n```(.*?)(?=\n### |$)')) {
        [pscustomobject] @{
            Title   = $example.Groups[1].Value
            Code    = $example.Groups[2].Value
            Remarks = @(ConvertTo-Paragraph $example.Groups[3].Value)
        }
    }
}

$page = [regex]::Match((Read-Text $Path), '(?s)^# (\S+)\n(.+?)\n## Parameters\n(.+?)\n## Examples\n(.+)$')
if (-not $page.Success) { throw "$Path needs a title, a synopsis, and the sections Parameters and Examples." }
$synopsis, $description = ConvertTo-Paragraph $page.Groups[2].Value
$related = [regex]::Matches($page.Value, '\]\((\w+-\w+)\.md\)') | ForEach-Object { $_.Groups[1].Value }
[pscustomobject] @{
    Name        = $page.Groups[1].Value
    Synopsis    = $synopsis
    Description = $description
    Parameters  = @(Read-Parameter $page.Groups[3].Value ([System.IO.Path]::GetDirectoryName($Path)))
    Examples    = @(Read-Example $page.Groups[4].Value)
    Related     = @($related | Select-Object -Unique)
}
