#!/usr/bin/env bash
# Unpacks Debian 13's Node and musl for arm64 in build-arm64/root, from this system's mirror. It installs nothing.
set -euo pipefail
cd "$(dirname "$0")/../.."
if [ -e build-arm64/root/lib ]; then exit; fi

mkdir -p build-arm64/{state/lists/partial,cache/archives/partial}
cd build-arm64
touch state/status
mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep '/debian/$' | sed -n 1p)
echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror trixie main" >sources.list
apt=(apt-get -qq -o Dir::State="$PWD/state" -o Dir::State::status="$PWD/state/status" -o Dir::Cache="$PWD/cache"
  -o Dir::Etc::SourceList="$PWD/sources.list" -o Dir::Etc::SourceParts=/dev/null
  -o APT::Architecture=arm64 -o APT::Architectures=arm64)
"${apt[@]}" update
"${apt[@]}" install --download-only --no-install-recommends nodejs musl
for package in cache/archives/*.deb; do dpkg --extract "$package" root; done
ln -s usr/lib root/lib
