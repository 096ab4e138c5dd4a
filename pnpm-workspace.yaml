packages:
  - packages/*
  - tooling/*

# Overrides .npmrc, which silences npm alone.
loglevel: info

# Newer majors of tsup, vitest and fast-check need Node 22; TypeScript 6 breaks tsup's declaration build.
catalog:
  "@types/node": ^20.19.0
  esbuild: ^0.28.2
  fast-check: ^4.3.0
  playwright-core: ^1.66.1
  three: ^0.187.0
  tsup: ~8.5.1
  typescript: ~5.9.3
  vitest: 4.1.12

# Their binaries come as optional dependencies, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
