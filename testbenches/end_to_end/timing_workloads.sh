# shellcheck shell=sh
# Seeded workloads of several kinds, for the tests of how time varies with the machine.
. testbenches/end_to_end/common.sh
echo "SEED=$SEED"

draw="function draw(n) { seed = seed * 48271 % 2147483647; return int(seed / 8) % n }
    BEGIN { seed = $SEED * 7919 % 2147483646 + 1; draw(2) }"

awk "$draw"' BEGIN {
    for (n = 1200 + draw(600); n > 0; n--) printf "e(%d,%d).\n", n, 1 + draw(n) }' >"$scratch/tree.pl"
awk "$draw"' BEGIN {
    for (n = 400 + draw(200); n > 0; n--)
        printf "item(g%d,%d,colour(c%d),[a,b]).\nlink(g%d,%d).\n", n % 9, n, draw(9), n % 9, n }' \
    >"$scratch/records.pl"
awk "$draw"'
    function formula(depth) {
        if (depth == 0 || (depth < 3 && draw(10) < 3)) return "V" draw(6)
        return draw(10) < 2 ? "n(" formula(depth - 1) ")" : "i(" formula(depth - 1) "," formula(depth - 1) ")"
    }
    BEGIN { for (n = 25 + draw(10); n > 0; n--) print "thm(i(" formula(3) "," formula(3) "))." }' \
    >"$scratch/formulas.pl"

# simulates WORKLOAD SETTING...: leaves the time in $time_ns, and the statistics in $stats.
simulates() {
    case $1 in
    tree) job="join $scratch/tree.pl -q e(A,B),e(B,C)" ;;
    records) job="join $scratch/records.pl -q link(G,N),item(G,N,_,_)" ;;
    formulas) job="join $scratch/formulas.pl -q thm(i(A,B)),thm(A)" ;;
    lookup) job="select $scratch/tree.pl -q e(7,_)" ;;
    colour) job="select $scratch/records.pl -q item(_,_,colour(c3),_)" ;;
    software) job="join $scratch/records.pl -q link(G,N),item(G,N,_,_) --engine hash" ;;
    esac
    shift
    for setting; do job="$job --set $setting"; done
    # shellcheck disable=SC2086 # no word of it has a space
    run 0 $job --count --stats "$stats"
    # shellcheck disable=SC2034 # for the caller
    time_ns=$(sed -n 's/^  "sim_time_ns": \([0-9]*\).*/\1/p' "$stats")
}
