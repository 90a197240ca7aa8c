#!/bin/sh
# A tool that is missing or too old gets one line, which says what is needed.
. testbenches/end_to_end/common.sh
unset VERILATOR_ROOT SYSTEMC_HOME CC CXX

# lacks LINE SETTING...: that is what the build's check says of that tool, in that environment.
lacks() {
    line=$1
    shift
    ! env "$@" scripts/packages.sh check build 2>"$err" || fail "nothing is lacking with $*"
    [ "$(grep -F "$(echo "$line" | cut -d ' ' -f 1-3)" "$err")" = "$line" ] || fail "it does not say: $line"
}

old=$scratch/old
mkdir -p "$old/bin" "$old/include/sysc/kernel"
printf '#!/bin/sh\necho Verilator 4.228 2022-10-01\n' >"$old/bin/verilator"
chmod +x "$old/bin/verilator"
touch "$old/include/systemc.h"
printf '#define SC_VERSION_%s\n' 'MAJOR   2' 'MINOR   2' 'PATCH   0' >"$old/include/sysc/kernel/sc_ver.h"

lacks 'kbsim needs Verilator 5.006 or later, and found 4.228.' PATH="$old/bin:$PATH"
lacks "kbsim needs Verilator 5.006 or later, and found 4.228 in VERILATOR_ROOT=$old." VERILATOR_ROOT="$old"
lacks 'kbsim needs Verilator 5.006 or later, which is not in VERILATOR_ROOT=/nowhere.' VERILATOR_ROOT=/nowhere
lacks "kbsim needs SystemC 2.3.4 or later, and found 2.2.0 in SYSTEMC_HOME=$old." SYSTEMC_HOME="$old"
lacks 'kbsim needs a C11 compiler, GCC or Clang, and CC=absent does not run.' CC=absent

# Off Debian there is no dpkg, and no package is named.
mkdir "$scratch/bin"
for tool in awk cat dirname grep head make pkg-config sort; do
    ln -s "$(command -v $tool)" "$scratch/bin"
done
lacks 'kbsim needs Jansson 2.14 or later' PATH="$scratch/bin" PKG_CONFIG_LIBDIR=/nowhere PKG_CONFIG_PATH=

# make stops there, before any compiler has spoken.
! env -u MAKEFLAGS make BUILD="$scratch/build" VERILATOR_ROOT="$old" >"$out" 2>"$err" || fail 'make went on'
says 'and found 4.228'
! grep -E '^(CC|CXX|VERILATE) ' "$out" || fail 'make began to build'
