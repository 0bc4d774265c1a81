#!/usr/bin/env node

// The `rep` command for Windows, which has no `sh` to start rep.js with.
import '../dist/cli.js'
