name: CI

on:
  push:
    branches: [main]
  pull_request:
  workflow_call:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-24.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      # Ubuntu's Chromium is a snap, so the tests use the runner's own Chrome.
      - run: CHROMIUM_PATH="$(command -v google-chrome)" .ci/run

  # The suite needs Linux's tools, so these build the packages and run each command in a small app.
  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm run pack
      - run: node test/systems/create-app.mjs "${{ runner.temp }}/my app"
      - run: node test/systems/commands.mjs "${{ runner.temp }}/my app"
