#!/usr/bin/env bash
# Puts the real test runners into .cache/advice-tools, from npm and from Debian's packages. Nothing outside that folder
# changes. It needs /usr/bin/python3 and current package lists (apt-get update).
set -euo pipefail
script=$(realpath "$0")
tools=$(dirname "$script")/../../.cache/advice-tools

NPM_PACKAGES=(c8@10.1.3 jest@29.7.0 mocha@10.8.2 mocha-multi@1.1.7)
DEBIAN_PACKAGES=(python3-pytest python3-pytest-cov golang-go gotestsum)
UNUSED=(testdata '*_test.go' './usr/share/go-*/test' './usr/share/go-*/api' './usr/share/go-*/src/cmd' './usr/lib/go-*/pkg/*/cmd' ./usr/share/doc)

if cmp -s "$script" "$tools/installed-by.sh"; then exit 0; fi
rm -rf "$tools"
mkdir -p "$tools/debs" "$tools/debian"
cd "$tools"

# Vitest and its coverage provider are the project's own.
npm install --prefix . --prefer-offline --no-save --no-audit --no-fund --ignore-scripts --loglevel=error "${NPM_PACKAGES[@]}" &
npm_install=$!

# Of all that they depend on, the system already has what is neither a Python library nor a part of Go.
mapfile -t packages < <(
  apt-cache depends --recurse --important "${DEBIAN_PACKAGES[@]}" | grep -E '^(python3-|golang-|gotestsum)' | grep -v minimal
)
(cd debs && apt-get download -qq -o APT::Sandbox::User="$(id -un)" "${packages[@]}")
for deb in debs/*.deb; do
  dpkg-deb --fsys-tarfile "$deb" | tar -x -C debian "${UNUSED[@]/#/--exclude=}"
done
rm -r debs
wait "$npm_install"

cp "$script" installed-by.sh
