#!/bin/sh
# Usage, in the app's folder: assemble-root.sh <built app> <root to fill>
set -eu
node=$(node -p process.execPath)
mkdir -p "$2/bin"
cp "$node" "$2/bin/node"
for library in $(ldd "$node" | grep -o '/[^ ]*'); do
  mkdir -p "$2$(dirname "$library")"
  cp -L "$library" "$2$library"
done
cp node_modules/rep-injector/dist/rep-injector.mjs node_modules/rep-injector/dist/THIRD-PARTY-LICENSES.txt "$2/"
cp -R "$1" "$2/app"
chmod -R a+rX "$2"
