#!/usr/bin/env bash
# Builds the cargo-fuzz targets into the folder OUT, as ClusterFuzzLite asks.
set -euo pipefail
cargo fuzz build -O --fuzz-dir fuzz/targets --features libfuzzer
for target in $(cargo fuzz list --fuzz-dir fuzz/targets); do
    cp "target/x86_64-unknown-linux-gnu/release/$target" "$OUT/"
done
