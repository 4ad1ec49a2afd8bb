name: gatelint
on: pull_request

permissions:
  contents: read
  pull-requests: write

jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/gatelint@v0
        with:
          fetch: known
          shard: ${{ matrix.shard }}/2
          output: reports/${{ matrix.shard }}.json
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: gatelint-${{ matrix.shard }}
          path: reports

  # Make this job the required check.
  gatelint:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v4
        with:
          pattern: gatelint-*
          path: reports
      - uses: OWNER/gatelint@v0
        with:
          merge: reports
