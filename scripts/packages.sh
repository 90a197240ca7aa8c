#!/bin/sh
# The Debian 12 packages that kbsim needs. A purpose is the name of a list in packages/.
# usage: packages.sh check|install PURPOSE...
set -eu

action=$1
shift
lists=$(cd "$(dirname "$0")/packages" && cat "$@")
wanted=$(echo "$lists" | sort -u | xargs)

if ! command -v dpkg-query >/dev/null; then
    [ "$action" = check ] || echo "This is not Debian, so nothing is installed. Needed: $wanted"
    exit 0
fi

missing=
for package in $wanted; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
        missing="$missing $package"
done
[ -n "$missing" ] || exit 0

# The tools may have come some other way, so a plain build only says what it expects.
if [ "$action" = check ]; then
    echo "These Debian packages are not installed:$missing" >&2
    echo "If the build fails, install them, or run 'make demo', which does." >&2
    exit 0
fi

echo "Installing the missing Debian packages:$missing"
as_root=
if [ "$(id -u)" -ne 0 ]; then
    if ! command -v sudo >/dev/null; then
        echo "That needs root, and there is no sudo. As root, run: apt-get install$missing" >&2
        exit 1
    fi
    as_root=sudo
fi
$as_root apt-get update -qq
# shellcheck disable=SC2086 # the list is split on purpose
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
