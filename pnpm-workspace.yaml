packages:
  - packages/*
  - examples/*
  - test

packageExtensions:
  # It uses this without declaring it.
  rebber:
    dependencies:
      unist-util-visit: ^2.0.3

peerDependencyRules:
  allowedVersions:
    # Astro's helpers ask for TypeScript 5, and do not load it to build.
    typescript: "7"
