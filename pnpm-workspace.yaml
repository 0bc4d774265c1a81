packages:
  - docs
  - packages/*
  - playground/*
  - test

# Every native tool here ships its binary in a package, so none needs its install script.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - bun
  - core-js
  - deno
  - esbuild
  - lmdb
  - msgpackr-extract
  - sharp
  - workerd
