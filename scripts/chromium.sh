#!/bin/sh
# Headless Chromium for local files, with a profile of its own and no network.
# usage: chromium.sh ARGUMENT...
set -eu

profile=$(mktemp -d)
trap 'rm -rf "$profile"' EXIT
as_root=
[ "$(id -u)" -ne 0 ] || as_root=--no-sandbox
timeout 300 "${CHROMIUM:-chromium}" --headless $as_root --disable-gpu --no-first-run \
    --disable-background-networking --disable-component-update --disable-sync --disable-quic \
    --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir="$profile" \
    --allow-file-access-from-files "$@"
