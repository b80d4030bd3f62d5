name: Book

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  # What a student runs, with nothing but the newest Rust.
  stable:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
      - run: rustup toolchain install stable --profile minimal --no-self-update
      - run: rustup default stable
      - run: cargo test --locked --no-fail-fast
      - run: cargo run --locked -- book

  test:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v5
        with:
          # .ci/release grades the solutions of the first release.
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      # The version in Cargo.toml, so that a new release's lints cannot stop the book being published.
      - name: Install Rust
        run: |
          version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
          rustup toolchain install "$version" --profile minimal \
            --component clippy,rustfmt --target wasm32-unknown-unknown
          rustup default "$version"
      - uses: actions/cache@v5
        with:
          path: |
            ~/.cargo/registry
            target/debug
          key: cargo-${{ hashFiles('Cargo.lock', 'Cargo.toml') }}
      - name: Test
        run: .ci/run
      - name: Render
        run: cargo run -- book --wasm --out "$RUNNER_TEMP/site"
      # In the form that Pages takes.
      - name: Pack
        run: tar -cf "$RUNNER_TEMP/artifact.tar" -C "$RUNNER_TEMP/site" .
      - uses: actions/upload-artifact@v6
        with:
          name: github-pages
          path: ${{ runner.temp }}/artifact.tar
          retention-days: 1

  publish:
    if: github.event_name != 'pull_request' && github.ref == 'refs/heads/main'
    needs: test
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    concurrency: pages
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v5
