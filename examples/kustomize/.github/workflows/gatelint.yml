name: gatelint
on: pull_request

permissions:
  contents: read
  pull-requests: write

jobs:
  gatelint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
      - uses: OWNER/gatelint@v0
        with:
          fetch: known
