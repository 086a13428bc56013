# A tag such as v1.0.0 tests and builds the game, and makes a release with a zip for itch.io.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: denoland/setup-deno@v2
        with:
          deno-version: v2.x
      - run: deno task test
      - run: deno task build
      - run: gh release create "$GITHUB_REF_NAME" out/*.zip --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
