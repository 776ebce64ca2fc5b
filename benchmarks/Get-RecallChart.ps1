<#
.SYNOPSIS
Gives an SVG chart of precision against recall, with a colour for each engine. The suite backbone is drawn large.
#>
param([Parameter(Mandatory)] [object[]] $Point)

# Okabe and Ito's palette, which colour-blind readers can tell apart.
$colours = '#000000', '#e69f00', '#56b4e9', '#009e73', '#d55e00', '#cc79a7'
$lowest = 10 * [math]::Floor(($Point.Precision | Measure-Object -Minimum).Minimum / 10)
$lowest = [math]::Min(90, $lowest)
function Get-X([double] $Recall) { [int] (60 + 5 * $Recall) }
function Get-Y([double] $Precision) { [int] (380 - 360 * ($Precision - $lowest) / (100 - $lowest)) }

'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 430" font-family="sans-serif" font-size="13">'
'<rect width="720" height="430" fill="white"/>'
foreach ($tick in 0..10 | ForEach-Object { 10 * $_ }) {
    "<path d='M$(Get-X $tick) 20V380' stroke='#ddd'/>"
    "<text x='$(Get-X $tick)' y='398' text-anchor='middle'>$tick</text>"
    if ($tick -lt $lowest) { continue }
    "<path d='M60 $(Get-Y $tick)H560' stroke='#ddd'/>"
    "<text x='52' y='$(4 + (Get-Y $tick))' text-anchor='end'>$tick</text>"
}
'<text x="310" y="420" text-anchor="middle">recall of amides, %</text>'
'<text transform="translate(18 200) rotate(-90)" text-anchor="middle">precision, %</text>'

$names = @($Point.Engine | Select-Object -Unique)
foreach ($dot in $Point | Sort-Object { $_.Suite -eq 'backbone' } -Stable) {
    $style = $dot.Suite -eq 'backbone' ? "r='8' stroke='white'" : "r='3.5' opacity='0.7'"
    $fill = $colours[$names.IndexOf($dot.Engine)]
    "<circle cx='$(Get-X $dot.Recall)' cy='$(Get-Y $dot.Precision)' fill='$fill' $style>"
    "<title>$($dot.Engine) on $($dot.Suite)</title></circle>"
}
foreach ($rank in 0..($names.Count - 1)) {
    $y = 30 + 24 * $rank
    "<circle cx='590' cy='$y' r='8' fill='$($colours[$rank])'/><text x='606' y='$($y + 4)'>$($names[$rank])</text>"
}
'<text x="582" y="200">large: backbone</text><text x="582" y="220">small: other suites</text>'
'</svg>'
