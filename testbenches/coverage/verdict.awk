# Prints the figures that lines.awk or toggles.awk has counted. Returns 1 below the goal, or if an
# exclusion is not needed.

function verdict(kind, unit,    rule, is_stale) {
    for (rule = 1; rule <= rules; rule++) {
        if (!is_used[rule]) print "exclusions.txt: nothing needs " (is_stale = pattern[rule])
    }
    if (!all) return 1
    printf "RTL %s: %d of %d %s, %.1f%% (the goal is %d%%); %.1f%% with the %d that are excluded\n", kind,
        reached, all - excluded, unit, 100 * reached / (all - excluded), goal, 100 * reached / all, excluded
    return is_stale != "" || 100 * reached < goal * (all - excluded)
}
