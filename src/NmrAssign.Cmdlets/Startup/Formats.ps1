using namespace System.Management.Automation

# Registers the views of the .ps1xml files, which an execution policy would refuse to read from the disk.
# It knows what those files use: tables and lists with one entry each.
param([xml[]] $Files)

function Get-Table([System.Xml.XmlElement] $Table) {
    $builder = [TableControl]::Create()
    foreach ($header in $Table.TableHeaders.TableColumnHeader) {
        $builder = $builder.AddHeader($header.Alignment, $header.Width, $header.Label)
    }
    $row = $builder.StartRowDefinition($null -ne $Table.SelectSingleNode('.//Wrap'))
    foreach ($column in $Table.SelectNodes('.//TableColumnItem')) {
        $format = if ($column['FormatString']) { $column.FormatString } else { [NullString]::Value }
        $row = if ($column['ScriptBlock']) { $row.AddScriptBlockColumn($column.ScriptBlock, 'Undefined', $format) }
        else { $row.AddPropertyColumn($column.PropertyName, 'Undefined', $format) }
    }
    $row.EndRowDefinition().EndTable()
}

function Get-List([System.Xml.XmlElement] $List) {
    $entry = [ListControl]::Create().StartEntry()
    foreach ($item in $List.SelectNodes('.//ListItem')) {
        $format = if ($item['FormatString']) { $item.FormatString } else { [NullString]::Value }
        $entry = if ($item['ScriptBlock']) { $entry.AddItemScriptBlock($item.ScriptBlock, $item.Label, $format) }
        else { $entry.AddItemProperty($item.PropertyName, $item.Label, $format) }
    }
    $entry.EndEntry().EndList()
}

# The cmdlets work without views, in a host that cannot take them.
trap { Write-Warning "NmrAssign's tables are not available here: $_"; return }

$formats = [runspace]::DefaultRunspace.InitialSessionState.Formats
$registered = foreach ($format in $formats) { if ($format.FormatData) { $format.FormatData.TypeName } }
foreach ($view in $Files.SelectNodes('//View')) {
    $definition = [ExtendedTypeDefinition]::new($view.ViewSelectedBy.TypeName)
    if ($definition.TypeName -notin $registered) {
        $control = if ($view['TableControl']) { Get-Table $view.TableControl } else { Get-List $view.ListControl }
        $definition.FormatViewDefinition.Add([FormatViewDefinition]::new($view['Name'].InnerText, $control))
        $formats.Add([Runspaces.SessionStateFormatEntry]::new($definition))
    }
}
Update-FormatData
