# For a repository of profiles: copy this to .github/workflows/, and set the variable NETKEEL_PACKAGE to what
# `npm install` takes, such as the git URL of the netkeel release that your hosts run.
name: network
on: pull_request
permissions:
  contents: read
jobs:
  check:
    runs-on: ubuntu-latest
    env:
      NETKEEL_PACKAGE: ${{ vars.NETKEEL_PACKAGE }}
      BASE: ${{ github.event.pull_request.base.sha }}
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm install --global "$NETKEEL_PACKAGE"
      - run: netkeel validate --format github profiles
      - run: netkeel stamp --check profiles
      - run: netkeel plan --against "$BASE" profiles
      # Ubuntu keeps user namespaces from users.
      - run: sudo env "PATH=$PATH" netkeel sandbox profiles
