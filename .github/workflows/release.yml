name: Release

# Opens a pull request that applies the changesets. Once that is merged, a second run publishes.
on: workflow_dispatch

concurrency: release

permissions:
  contents: read

jobs:
  ci:
    uses: ./.github/workflows/ci.yml

  release:
    needs: ci
    runs-on: ubuntu-24.04
    timeout-minutes: 20
    permissions:
      contents: write
      pull-requests: write
      # For npm's trusted publishing.
      id-token: write
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      # pnpm 10 publishes through npm, which must be 11.5.1 or later, as Node 24's is.
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: corepack enable && npm run setup
      - uses: changesets/action@v1
        with:
          version: npm run release:version
          publish: .ci/publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
