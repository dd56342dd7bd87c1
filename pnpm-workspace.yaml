packages:
  - actions/*
  - packages/*

# Each ships its binary in a platform package, so no install script needs to run.
ignoredBuiltDependencies:
  - '@parcel/watcher'
  - '@swc/core'
  - esbuild
  - unrs-resolver

# Core is tested with the testkit, which runs gates through core.
ignoreWorkspaceCycles: true
