name: Matrix

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  matrix:
    runs-on: ubuntu-24.04
    timeout-minutes: 240
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # Rows install what else they need with micromamba: other Nodes, PowerShell and Kubernetes.
      - uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      # The rows of images, of Kubernetes and of Windows skip without these.
      - run: |
          sudo apt-get update -qq
          sudo apt-get install -y -qq --no-install-recommends \
            podman podman-compose buildah runc busybox-static catatonit slirp4netns iptables \
            containernetworking-plugins wine wine64 binutils
          micromamba create --yes --quiet --prefix "$RUNNER_TEMP/quickjs" --channel conda-forge quickjs
          sudo ln -s "$RUNNER_TEMP/quickjs/bin/qjs" /usr/local/bin/qjs
      - run: CHROMIUM_PATH="$(command -v google-chrome)" npm run test:matrix
