#!/usr/bin/env bash
# Runs Invoke-WindowsTests.ps1 in the Windows build of PowerShell, under Wine. The module must be built.
set -euo pipefail
cd "$(dirname "$0")/../.."
wine=$(mktemp -d)
trap 'rm -rf "$wine"' EXIT
export NUGET_PACKAGES=${NUGET_PACKAGES:-$HOME/.nuget/packages}
pester=$(dotnet msbuild tests/NmrAssign.Tests -getProperty:PesterVersion)
dotnet pwsh tools/New-Package.ps1 "$wine/package" >/dev/null

tests/Windows/wine-pwsh.sh "$wine" 2>&1 | tail -n 1

# Wine links Documents to the home folder, and the tests install there.
for documents in "$wine"/prefix/drive_c/users/*/Documents; do
    if [ -L "$documents" ]; then rm "$documents" && mkdir "$documents"; fi
done

"$wine/wpw" -File tests/Windows/Invoke-WindowsTests.ps1 \
    -Pester "Z:$NUGET_PACKAGES/pester/$pester/tools/Pester.psd1" -Packages "Z:$wine/package" |
    tr -d '\r' | grep -v 'FS volume label and serial' | tee "$wine/log"

# Without a terminal, pwsh.exe runs nothing and exits with 0.
grep -Eq '^[1-9][0-9]* passed, 0 failed' "$wine/log"
