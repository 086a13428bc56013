# A tag such as v0.1.0 makes a release with the game's zip and the engine's tarball. With the
# variable ITCH_TARGET (user/game) and the secret BUTLER_API_KEY, the game goes to itch.io too.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  check:
    uses: ./.github/workflows/ci.yml

  release:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
      - uses: denoland/setup-deno@v2
        with:
          deno-version: 2.9.6
      - name: Check that the tag is the version in deno.json
        run: test "$GITHUB_REF_NAME" = "v$(jq -r .version deno.json)"
      - run: deno task build ${ADDRESS:+--address "$ADDRESS"}
        env:
          ADDRESS: ${{ vars.PUBLIC_ADDRESS }}
      - run: deno task pack
      - run: gh release create "$GITHUB_REF_NAME" out/*.zip out/*.tgz --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
      - if: vars.ITCH_TARGET != ''
        uses: remarkablegames/setup-butler@v3
      - if: vars.ITCH_TARGET != ''
        run: butler push dist "$ITCH_TARGET:html5" --userversion "$GITHUB_REF_NAME"
        env:
          ITCH_TARGET: ${{ vars.ITCH_TARGET }}
          BUTLER_API_KEY: ${{ secrets.BUTLER_API_KEY }}
