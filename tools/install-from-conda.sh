#!/usr/bin/env bash
# install-from-conda.sh LIST FOLDER [OPTION...] installs the listed packages, unless the folder has them already.
set -euo pipefail
cd "$(dirname "$0")/.."

wanted=$1
folder=$2
if cmp --silent "$wanted" "$folder/packages.txt"; then exit; fi

if ! command -v micromamba >/dev/null; then
  echo "The packages in $wanted are not installed in $folder." >&2
  echo "Installing them from conda-forge needs micromamba, which is not on the PATH." >&2
  exit 1
fi
echo "Installing the packages in $wanted..." >&2
rm -rf "$folder"
micromamba create --yes --quiet --prefix "$PWD/$folder" --override-channels --channel conda-forge --file "$wanted" "${@:3}"
cp "$wanted" "$folder/packages.txt"
