# Not yet run: the project has had no real Windows machine. docs/install.md says what has been.
name: Windows (not yet run)
on: [push, pull_request, workflow_dispatch]
permissions:
  contents: read
jobs:
  test:
    runs-on: windows-latest
    strategy:
      fail-fast: false
      matrix:
        edition: [powershell, pwsh]
    defaults:
      run:
        shell: pwsh
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - name: Build and package
        run: dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 Package
      - name: All tests, which need PowerShell 7
        if: matrix.edition == 'pwsh'
        # Without CI, the tests that need the benchmark data, Mono or a browser skip.
        run: $env:CI = ''; dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 Test
      - name: Example, install, paths and exports
        run: |
          dotnet restore tests/NmrAssign.Tests
          $version = dotnet msbuild tests/NmrAssign.Tests -getProperty:PesterVersion
          $packages = dotnet msbuild tests/NmrAssign.Tests -getProperty:NuGetPackageRoot
          $pester = Join-Path $packages "pester/$version/tools/Pester.psd1"
          ${{ matrix.edition }} -NoProfile -File tests/Windows/Invoke-WindowsTests.ps1 $pester out/package
