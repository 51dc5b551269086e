#!/usr/bin/env bash
# Runs clang-format and clang-tidy on the C and C++. With --format, it reformats the files instead.
set -euo pipefail
cd "$(dirname "$0")/.."

written=$(find native include test bench examples -regex '.*\.\(c\|cc\|h\)' -not -path '*/generated/*')
if [ "${1:-}" = --format ]; then exec xargs clang-format -i <<<"$written"; fi
xargs clang-format --dry-run --Werror <<<"$written"

list() { node -p "require('./native/sources.json').variables.$1.join('\n')"; }
# The states that the analyzer may visit in each function. Its own limit, 225000, takes seven times as long.
depth=(-Xclang -analyzer-config -Xclang "max-nodes=${ANALYZER_NODES:-20000}")
tidy() {
  xargs -P "$(nproc)" -I{} clang-tidy --quiet {} -- -Wall -Wextra -Inative -Iinclude "${depth[@]}" "$@" 2>&1 |
    sed '/^[0-9]* warnings\? generated\.$/d'
}
c=(-std=c11 -D_GNU_SOURCE -DCHOLLA_OWN_LAPACKE -Iinclude/blas -Iinclude/lapack -fopenmp)

{ list untyped_sources; list nag_sources; list blas_sources; list lapack_sources; find test examples bench -name '*.c' -not -path 'bench/race/*'; } | tidy "${c[@]}"
# Between them, these two take both sides of every test of the precision.
for precision in S Z; do
  { list typed_sources; list typed_c_api_sources; } | tidy "${c[@]}" -DCHOLLA_PRECISION_$precision
done
list real_sources | tidy "${c[@]}" -DCHOLLA_PRECISION_S
find bench/race -name '*.c' | tidy "${c[@]}" -DCHOLLA_PRECISION_Z
node_headers=(-isystem node_modules/node-addon-api
  -isystem "$(node -p "path.join(process.execPath, '../../include/node')")")
{ list addon_sources; list node_sources; echo native/addon/wasm/errand.cc; } | tidy -std=c++17 $(list addon_defines | sed s/^/-D/) "${node_headers[@]}"
echo native/mpi/addon.cc | tidy -std=c++17 -DNAPI_CPP_EXCEPTIONS -DOMPI_SKIP_MPICXX "${node_headers[@]}" \
  $(mpicc --showme:incdirs | sed -E 's/(^| )/ -isystem /g')
