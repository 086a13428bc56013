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
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm install
      - run: npm test
      - run: npm run build
      - run: cd dist && zip -r ../my-game-web.zip .
      - run: gh release create "$GITHUB_REF_NAME" my-game-web.zip --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
