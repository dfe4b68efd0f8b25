packages:
  - packages/*
  - apps/*
  - tools/*
  - '!tools/toolbox'

# esbuild's binary comes in a package of its own, so its install script has nothing to do.
# zstd-napi's script compiles C, for the benchmark only: docs/figures.md has the command that runs it.
ignoredBuiltDependencies:
  - esbuild
  - zstd-napi
