name: Test and package

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      # Each package is built on its own processor, because it holds the canvas library that npm installed there.
      matrix:
        os: [ubuntu-24.04, windows-latest, macos-latest, macos-15-intel]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      RINGSIDE_NO_FALLBACK: '1'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Prepare Linux for Electron
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install --yes xvfb xauth libgtk-3-0t64 libnss3 libasound2t64 libgbm1 libxss1
          # Chromium's sandbox needs user namespaces.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
      - run: npm test
      - run: npm run test:sturdiness
      - run: npm run test:install
      - name: Lint, format and types
        if: runner.os == 'Linux'
        run: npm run lint && npm run format:check && npm run typecheck
      # A failed test does not hide whether the installer builds, but its installer is not handed out.
      - run: npm run package
        if: ${{ !cancelled() }}
      - uses: actions/upload-artifact@v4
        with:
          name: ringside-${{ matrix.os }}
          if-no-files-found: error
          path: |
            dist/packages/*.exe
            dist/packages/*.dmg
            dist/packages/*.deb
            dist/packages/*.tar.gz
