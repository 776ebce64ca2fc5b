# Runs a script in a new PowerShell process, where nothing is loaded yet, and returns its output. Any error fails it.
function Invoke-NewShell(
    [scriptblock] $Script,
    [string[]] $Arguments = @(),
    [hashtable] $Environment = @{},
    [string] $Folder = $TestDrive
) {
    $file = Join-Path $TestDrive "$([guid]::NewGuid()).ps1"
    $preferences = "`$ErrorActionPreference = 'Stop'; `$ProgressPreference = 'SilentlyContinue'"
    Set-Content -LiteralPath $file "$preferences; & { $Script } @args"
    $start = [System.Diagnostics.ProcessStartInfo]::new([Environment]::ProcessPath)
    $entry = if ((Get-Process -Id $PID).Name -eq 'dotnet') { Join-Path $PSHOME 'pwsh.dll' }
    $words = @($entry) + '-NoProfile', '-NonInteractive', '-File', $file + $Arguments
    $words | Where-Object { $_ } | ForEach-Object { $start.ArgumentList.Add($_) }
    $Environment.Keys | ForEach-Object { $start.Environment[$_] = $Environment[$_] }
    $start.WorkingDirectory = $Folder
    $start.RedirectStandardOutput = $start.RedirectStandardError = $true
    $process = [System.Diagnostics.Process]::Start($start)
    $errors = $process.StandardError.ReadToEndAsync()
    $output = $process.StandardOutput.ReadToEnd()
    $process.WaitForExit()
    if ($process.ExitCode) { throw "The new shell failed: $($errors.Result)$output" }
    $output.TrimEnd() -split '\r?\n'
}
