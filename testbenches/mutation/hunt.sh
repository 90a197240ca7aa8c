#!/bin/sh
# Runs the hardware's tests on one mutant until one fails, and prints its number and that test, or
# `survived`. A test that runs for several times its usual time has hung, which is a failure too.
# usage: hunt.sh NUMBER, or 0 for the sound design
. testbenches/mutation/common.sh

most_cpu_s=40
IFS=$tab read -r _ place _ after <<END
$(grep "^$1$tab" "$BUILD/chosen")
END

export MUTANT="$1" CMOCKA_TEST_ABORT=1 KBSIM="$BUILD/kbsim" MUTATED_TEXT="$BUILD/hunts/$1.mc"
case $place in firmware/*)
    export MUTATED_NAME="${place%:*}"
    mutated_microcode "$place" "$after" >"$MUTATED_TEXT"
    ;;
esac

# The quickest come first.
scripts=testbenches/end_to_end
axi=$BUILD/tests/bus/test_axi
engine="$BUILD/tests/ue/rtl/test_unification_engine $scripts/cycles_test.sh"
clare="$(echo "$BUILD"/tests/clare/*) $scripts/clare_microcode_test.sh $scripts/clare_select_test.sh"
clare="$clare $scripts/cycles_test.sh $scripts/clare_modes_test.sh"
case $place in
rtl/ue/*/*)
    unit=${place#rtl/ue/}
    tests="$engine $BUILD/tests/ue/rtl/test_${unit%%/*}_unit $scripts/timing_test.sh"
    ;;
rtl/ue/*) tests="$engine $scripts/timing_test.sh $scripts/join_test.sh" ;;
rtl/bus/*) tests= ;;
rtl/clare/* | firmware/*) tests=$clare ;;
*) tests="$(echo "$BUILD"/tests/ue/rtl/*) $clare $scripts/timing_test.sh $scripts/join_test.sh" ;;
esac

for test in $tests $axi; do
    if ! prlimit --cpu=$most_cpu_s --core=0 "$test" </dev/null >"$BUILD/hunts/$1.log" 2>&1; then
        echo "$1$tab$(basename "$test" .sh)"
        exit 0
    fi
done 2>/dev/null
echo "$1${tab}survived"
