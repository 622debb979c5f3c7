# For .github/workflows/. It expects check-cobol, and a coboo package built on the same system as the
# container, in the repository's tools/ folder.
name: COBOL
on: [push, pull_request]

permissions:
  contents: read
  security-events: write

jobs:
  check:
    runs-on: ubuntu-latest
    container: debian:12
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y ./tools/coboo_*.deb
      - run: tools/check-cobol -I copy
      - if: always()
        uses: github/codeql-action/upload-sarif@v3
        with:
          sarif_file: coboo.sarif
