packages:
  - packages/*
  - tooling/*

# Without this, an install that must rebuild node_modules aborts when there is no terminal.
confirmModulesPurge: false
lockfileIncludeTarballUrl: false
