#!/usr/bin/env bash
# Installs the runtimes from conda-forge, whose Bun and Node cannot share a folder.
set -euo pipefail
cd "$(dirname "$0")/../.."

tools/install-from-conda.sh test/portable/runtimes.txt build-runtimes
tools/install-from-conda.sh test/portable/bun.txt build-runtimes-bun
tools/install-from-conda.sh test/portable/windows.txt build-runtimes-windows --platform win-64 --no-deps
