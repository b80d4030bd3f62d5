#!/usr/bin/env bash
set -euo pipefail
apt-get update
apt-get install -y build-essential coq curl
cd /autograder/source
version=$(sed -n 's/^rust-version = "\(.*\)"/\1/p' Cargo.toml)
curl --proto '=https' -sSf https://sh.rustup.rs |
    sh -s -- -y --profile minimal --default-toolchain "$version"
~/.cargo/bin/cargo build --locked
