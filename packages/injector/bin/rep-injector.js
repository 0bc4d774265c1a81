#!/usr/bin/env sh
':' //; exec node --max-semi-space-size=4 -- "$0" "$@"

// This file is both a shell script and a module. Node acts on `--env-file` wherever it stands
// unless `--` comes before the script, and BusyBox's `env` cannot pass that from a shebang.
// The smaller young generation frees proxied buffers sooner, which saves 40 MB under load.
import '../dist/rep-injector.mjs'
