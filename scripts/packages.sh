#!/bin/sh
# The tools and libraries that kbsim needs. A purpose is the name of a list in packages/, and
# tools.txt says how each is found. `check` prints a line for each that is missing or too old, and
# then fails. `install` first installs the Debian packages of those that are missing.
# usage: packages.sh check|install PURPOSE...
set -eu

here=$(dirname "$0")
action=$1
shift
lists=$(cd "$here/packages" && cat "$@")
wanted=$(echo "$lists" | sort -u)

PATH=${VERILATOR_ROOT:+$VERILATOR_ROOT/bin:}$PATH:/usr/sbin:/sbin
is_debian=$(command -v dpkg-query || true)

# Sets kind, sought, least and name.
describe() {
    read -r _ kind sought least name <<END
$(awk -v package="$1" '$1 == package { row = $0 } END { print row ? row : "- package - - " package }' \
        "$here/tools.txt")
END
}

# A folder that the user has named is not made good by a Debian package. Prints the variable.
chosen_folder() {
    case $sought in
    verilator) echo "${VERILATOR_ROOT:+VERILATOR_ROOT=$VERILATOR_ROOT}" ;;
    systemc) echo "${SYSTEMC_HOME:+SYSTEMC_HOME=$SYSTEMC_HOME}" ;;
    esac
}

is_there() {
    case $kind:$(chosen_folder) in
    *:VERILATOR_ROOT=*) [ -x "$VERILATOR_ROOT/bin/verilator" ] ;;
    *:SYSTEMC_HOME=*) [ -e "$SYSTEMC_HOME/include/systemc.h" ] ;;
    program:) command -v "$sought" >/dev/null ;;
    library:) pkg-config --exists "$sought" 2>/dev/null ;;
    compiler:)
        if [ "$sought" = CC ]; then compiler=${CC:-cc}; else compiler=${CXX:-g++}; fi
        $compiler --version >/dev/null 2>&1
        ;;
    *) [ -z "$is_debian" ] || dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed ;;
    esac
}

version_found() {
    case $kind:$sought:$(chosen_folder) in
    *:SYSTEMC_HOME=*)
        sed -En 's/^#define SC_VERSION_(MAJOR|MINOR|PATCH) +([0-9]+).*/\2/p' \
            "$SYSTEMC_HOME/include/sysc/kernel/sc_ver.h" | paste -s -d .
        ;;
    library:*) pkg-config --modversion "$sought" ;;
    *:iverilog: | *:yosys:) "$sought" -V ;;
    *) "$sought" --version ;;
    esac 2>/dev/null | grep -Eo '[0-9]+(\.[0-9]+)+' | head -n 1
}

# Prints what is wrong with a package's tool, if anything is.
shortcoming() {
    needed="kbsim needs $name"
    [ "$least" = - ] || needed="$needed $least or later"
    folder=$(chosen_folder)
    if is_there "$1"; then
        [ "$least" != - ] || return 0
        found=$(version_found)
        # One that does not tell its version gets the benefit of the doubt.
        printf '%s\n' "$least" "${found:-$least}" | sort -C -V ||
            echo "$needed, and found $found${folder:+ in $folder}."
    elif [ -n "$folder" ]; then
        echo "$needed, which is not in $folder."
    elif [ "$kind" = compiler ] && [ "$compiler" != cc ] && [ "$compiler" != g++ ]; then
        echo "$needed, and $sought=$compiler does not run."
    elif [ "$kind" != library ] || command -v pkg-config >/dev/null; then
        echo "$needed${is_debian:+: apt-get install $1}"
    fi
}

install_missing() {
    missing=
    for package in $wanted; do
        describe "$package"
        is_there "$package" || [ -n "$(chosen_folder)" ] || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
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
}

[ "$action" = check ] || [ -z "$is_debian" ] || install_missing
shortcomings=$(for package in $wanted; do
    describe "$package"
    shortcoming "$package"
done)
[ -z "$shortcomings" ] || { echo "$shortcomings" >&2 && exit 1; }
