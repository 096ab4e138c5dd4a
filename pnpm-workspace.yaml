packages:
  - packages/*
  - tooling/*

# Overrides .npmrc, which silences npm alone.
loglevel: info

# Newer majors of tsup, vitest and fast-check need Node 22; TypeScript 6 breaks tsup's declaration build.
catalog:
  "@types/node": ^20.19.0
  "@types/react": ^19.2.0
  "@types/react-dom": ^19.2.0
  "@types/three": ^0.187.0
  esbuild: ^0.28.2
  express: ^5.3.0
  fast-check: ^4.3.0
  ioredis: ^6.2.0
  jsdom: ^26.1.0
  lru-cache: ^11.6.2
  playwright-core: ^1.66.1
  react-dom: ^19.3.1
  react: ^19.3.1
  redis: ^6.4.0
  three: ^0.187.0
  tsup: ~8.5.1
  typescript: ~5.9.3
  vitest: 4.1.12
  vue: ^3.5.48

# Neither needs its install script: esbuild's binary is an optional dependency, and es5-ext's only prints a message.
ignoredBuiltDependencies:
  - es5-ext
  - esbuild
