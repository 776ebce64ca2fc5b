<#
.SYNOPSIS
Measures the time and memory that Import-PeakList needs for one large list. Run it in a fresh process for each format.
#>
[CmdletBinding()]
param(
    [ValidateSet('Sparky', 'Xeasy', 'Csv', 'Nef')]
    [string] $Format = 'Sparky',

    [ValidateRange(1000, 2000000)]
    [int] $Count = 500000
)
$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../NmrAssign.psd1')

$perAxis = 'position', 'position_uncertainty', 'chain_code', 'sequence_code', 'residue_name', 'atom_name' |
    ForEach-Object { "$($_)_1", "$($_)_2", "$($_)_3" }
$tags = ('index', 'peak_id', 'volume', 'height' + $perAxis | ForEach-Object { "_nef_peak.$_" }) -join "`n"
$header, $row = switch ($Format) {
    Sparky { 'Assignment w1 w2 w3 Data Height', '      ?-?-? {1,10:F3} {2,10:F3} {3,10:F3} {4,12}' }
    Xeasy { '# Number of dimensions 3', '{0,6} {1,8:F3} {2,8:F3} {3,8:F3} 1 U {4,10} 0 e 0 0 0 0' }
    Csv { 'F1,F2,F3,Height', '{1:F3},{2:F3},{3:F3},{4}' }
    Nef { "loop_`n$tags", ('{0} {0} . {4} {1:F3} {2:F3} {3:F3}' + ' .' * 15) }
}
$path = Join-Path ([System.IO.Path]::GetTempPath()) "hnco_$([guid]::NewGuid().ToString('N')).txt"
try {
    $random = [random]::new(1)
    $writer = [System.IO.StreamWriter]::new($path)
    $writer.WriteLine($header)
    for ($id = 1; $id -le $Count; $id++) {
        $proton = 7 + 2 * $random.NextDouble()
        $nitrogen = 110 + 20 * $random.NextDouble()
        $carbon = 172 + 7 * $random.NextDouble()
        $values = $id, $proton, $nitrogen, $carbon, $random.Next(1000000)
        $writer.WriteLine([string]::Format([cultureinfo]::InvariantCulture, $row, $values))
    }
    $writer.Dispose()

    $process = Get-Process -Id $PID
    $before = $process.TotalProcessorTime
    $time = Measure-Command { $list = Import-PeakList -LiteralPath $path -Experiment HNCO }
    $process.Refresh()
    [pscustomobject]@{
        Format     = $Format
        Peaks      = $list.Peaks.Count
        Seconds    = [math]::Round($time.TotalSeconds, 1)
        CpuSeconds = [math]::Round(($process.TotalProcessorTime - $before).TotalSeconds, 1)
        ProcessMB  = [math]::Round($process.PeakWorkingSet64 / 1MB)
    }
}
finally { Remove-Item -LiteralPath $path }
