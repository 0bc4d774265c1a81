#!/usr/bin/env sh
':' //; exec node -- "$0" "$@"

// This file is both a shell script and a module. Node acts on `--env-file` wherever it stands
// unless `--` comes before the script, and BusyBox's `env` cannot pass that from a shebang.
import '../dist/rep-injector.mjs'
