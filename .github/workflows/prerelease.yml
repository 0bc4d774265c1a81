name: Prerelease

# Each host's newest row, on its alpha, beta, release candidate or canary. A failure warns of a coming change.
on:
  schedule:
    - cron: "17 4 * * 4"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  prerelease:
    runs-on: ubuntu-24.04
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: CHROMIUM_PATH="$(command -v google-chrome)" npm run test:prerelease
