#include "sim/software/statistics.h"

#include "models/support/figures.h"

#define PREFIX "software."
#define COUNT(field) #field, offsetof(struct index_counts, field)

static const struct statistic table[] = {
    {COUNT(unified), "pairs", "Candidates that unified, in all steps of the plan"},
    {COUNT(derived), "pairs",
     "`lattice`, `lattice-up`: those whose unifier came from a neighbouring pair's"},
    {COUNT(code_rejections), "pairs", "`hash`: pairs that only the superimposed code stopped"},
    {COUNT(tree_rejections), "pairs",
     "`lattice`, `lattice-up`: pairs of distinct keys that the discrimination tree ruled out"},
    {COUNT(tree_steps), "steps", "That tree's part of `search_steps`"},
    {COUNT(build_steps), "steps", "Symbols and index nodes handled to build and keep indexes"},
    {COUNT(extraction_steps), "steps",
     "With `lattice.permanent`: their part that took sublattices from the permanent lattice"},
    {COUNT(permanent_steps), "steps",
     "Spent in making that lattice. They take no simulated time, and are no part of `build_steps`"},
    {COUNT(search_steps), "steps",
     "Symbols, nodes and links handled to find candidates; for `trie`, the paper's comparisons"},
    {COUNT(unify_steps), "steps", "Symbols handled by unification and the occurs check"},
    {COUNT(backtracks), "paths", "`trie`: paths ended, by success or by failure"},
    {COUNT(fast_pairs), "pairs", "Candidates that went to the unifier's fast path for small keys"},
    {COUNT(compiled_cells), "cells", "In the keys that were prepared for it"},
    {COUNT(fast_steps), "steps", "The fast path's part of `unify_steps`"},
    {COUNT(key_pairs), "pairs",
     "`lattice`, `lattice-up`: pairs of distinct keys among the candidates"},
    {COUNT(joins), "joins", "Restrictions and joins"},
    {COUNT(rows), "tuples", "Laid out for joins"},
    {COUNT(indexed_rows), "tuples", "Entered in indexes, or sorted"},
    {COUNT(indexed_cells), "cells", "In the keys that were entered"},
    {COUNT(ordered_cells), "cells", "`lattice`, `lattice-up`: in those that were new to an order"},
    {COUNT(sort_moves), "tuples", "`sort`: tuples times the passes of the merge sort"},
    {COUNT(probes), "tuples", "On the side of each join that searches the other"},
    {COUNT(probe_cells), "cells", "In their keys"},
    {COUNT(result_cells), "cells", "Symbols of the results, in all steps of the plan"},
    {COUNT(copied_cells), "cells", "Those that came from tuples with no variable"},
    {COUNT(tuple_cells), "cells", "Symbols of the tuples laid out for joins"},
    {COUNT(trie_cells), "cells", "`trie`: cells added to indexes"},
    {COUNT(term_cells), "cells",
     "`lattice`, `lattice-up`: the distinct keys of the orders held at the end, as plain terms"},
    {COUNT(substitution_cells), "cells",
     "The same as maximal terms and one substitution for each other, enough to rebuild them"},
    {COUNT(link_cells), "cells", "The same with the substitutions of all links"},
    {0},
};

struct computer_statistics {
    uint64_t disk_ns, processor_ns, machine_ns, instructions, sectors, sectors_written;
};

#define AT(field) offsetof(struct computer_statistics, field)

static const struct statistic computer_table[] = {
    {"time.disk_ns", AT(disk_ns), "ns", "Waiting for a disk"},
    {"time.control_processor_ns", AT(processor_ns), "ns", "Computing"},
    {"time.lattice_machine_ns", AT(machine_ns), "ns",
     "Waiting for TR-402's machine. The three times add up to `sim_time_ns`"},
    {"control_processor.instructions", AT(instructions), "instructions",
     "An estimate, from the steps and their costs on a 68020"},
    {"disk.sectors", AT(sectors), "sectors", "Read or written, by all disks together"},
    {"disk.sectors_written", AT(sectors_written), "sectors", "Those written"},
    {0},
};

#define MACHINE_PREFIX "lattice_machine."
#define MACHINE(field) #field, offsetof(struct machine_counts, field)

static const struct statistic machine_table[] = {
    {MACHINE(processors), "engines", "In the pool of TR-402's machine; 0 if software ran"},
    {MACHINE(pairs), "pairs", "Of distinct keys, which they unified or combined"},
    {MACHINE(symbols), "symbols", "Handled in that"},
    {MACHINE(extraction_ns), "ns", "Forming the two orders, both engines' time added"},
    {MACHINE(generator_ns), "ns", "Finding the first pairs"},
    {MACHINE(pool_ns), "ns", "Unifying and combining, all engines' time added"},
    {MACHINE(output_ns), "ns", "Writing results"},
    {0},
};

const struct statistic_group software_statistic_groups[] = {
    {"", computer_table}, {PREFIX, table}, {MACHINE_PREFIX, machine_table}, {0}};

static uint64_t computing_ns(const struct computer *computer)
{
    return computer->now_ns - computer->disk_wait_ns - computer->machine_ns;
}

void software_statistics_add(json_t *object, const struct index_counts *counts,
                             const struct computer *computer, const struct machine_counts *machine)
{
    json_object_set_new(object, "units", json_object());
    statistics_add(object, PREFIX, table, counts);
    struct computer_statistics totals = {computer->disk_wait_ns, computing_ns(computer),
                                         computer->machine_ns, computer->instructions,
                                         .sectors_written = computer->sectors_written};
    for (uint32_t i = 0; i < computer->disk_count; i++) {
        totals.sectors += computer->disks[i].sectors_moved;
    }
    statistics_add(object, "", computer_table, &totals);
    statistics_add(object, MACHINE_PREFIX, machine_table, machine);
}

bool software_ran_on_machine(const json_t *object)
{
    return statistics_get(object, MACHINE_PREFIX "processors") > 0;
}

uint64_t software_work(const json_t *object)
{
    return statistics_get(object, PREFIX "build_steps") +
           statistics_get(object, PREFIX "search_steps") +
           statistics_get(object, PREFIX "unify_steps");
}

void software_describe_method(const json_t *statistics, text_buffer *text)
{
    uint64_t rejections = statistics_get(statistics, PREFIX "tree_rejections");
    uint64_t pairs = rejections + statistics_get(statistics, PREFIX "key_pairs");
    if (software_ran_on_machine(statistics)) {
        text_format(
            text, "the time is that of TR-402's machine with %s, a model with no RTL%s",
            figure_of(statistics_get(statistics, MACHINE_PREFIX "processors"), "engine").text,
            pairs > 0 ? "; " : "");
    }
    if (rejections > 0) {
        text_format(text, "a discrimination tree (lattice.tree) ruled out %s of %s of keys; ",
                    figure_share(rejections, pairs).text, figure_of(pairs, "pair").text);
    }
    if (pairs > 0) {
        text_format(text, "the order gave %s of the unifiers",
                    figure_share(statistics_get(statistics, PREFIX "derived"),
                                 statistics_get(statistics, PREFIX "unified"))
                        .text);
    }
    if (pairs > 0 && statistics_get(statistics, PREFIX "permanent_steps") > 0) {
        text_append_string(text, "; making the permanent lattice is not timed");
    }
}

static void report_share(const char *name, uint64_t part_ns, uint64_t whole_ns, FILE *to)
{
    fprintf(to, "  %-18s%14s%9s\n", name, figure_time(part_ns).text,
            figure_share(part_ns, whole_ns).text);
}

static void report_machine(const struct machine_counts *machine, const struct computer *computer,
                           FILE *to)
{
    uint64_t time_ns = computer->machine_ns;
    report_share("TR-402's machine", time_ns, computer->now_ns, to);
    fprintf(to, "%-14slattice, as TR-402's machine with %s: a model with no RTL\n", "Engine",
            figure_of(machine->processors, "engine").text);
    fprintf(to, "%-14sextraction %s, pair generator %s, pool %s, output %s\n", "Busy",
            figure_share(machine->extraction_ns, 2 * time_ns).text,
            figure_share(machine->generator_ns, time_ns).text,
            figure_share(machine->pool_ns, machine->processors * time_ns).text,
            figure_share(machine->output_ns, time_ns).text);
}

void software_report(const char *engine, const struct index_counts *counts,
                     const struct computer *computer, const struct machine_counts *machine,
                     FILE *to)
{
    fprintf(to, "%-20s%14s\n", "Simulated time", figure_time(computer->now_ns).text);
    report_share("disk", computer->disk_wait_ns, computer->now_ns, to);
    report_share("processor", computing_ns(computer), computer->now_ns, to);
    if (machine->processors > 0) {
        report_machine(machine, computer, to);
    } else {
        fprintf(to, "%-14s%s, in software: an estimated %s of a 68020's kind\n", "Engine", engine,
                figure_of(computer->instructions, "instruction").text);
    }
    fprintf(to, "%-14s%s, of which %s unified (%s)\n", "Candidates",
            figure_count(counts->candidates).text, figure_count(counts->unified).text,
            figure_share(counts->unified, counts->candidates).text);
    fprintf(to, "%-14s%s to build, %s to search, %s to unify\n", "Steps",
            figure_count(counts->build_steps).text, figure_count(counts->search_steps).text,
            figure_count(counts->unify_steps).text);
    if (counts->trie_cells > 0) {
        fprintf(to, "%-14s%s, %s\n", "Trie", figure_of(counts->trie_cells, "cell").text,
                figure_of(counts->backtracks, "backtrack").text);
    }
    if (counts->code_rejections > 0) {
        fprintf(to, "%-14sstopped %s that hashing passed\n", "Code",
                figure_of(counts->code_rejections, "pair").text);
    }
    if (counts->permanent_steps > 0) {
        fprintf(to, "%-14s%s to extract sublattices; making it took %s, and no time\n", "Lattice",
                figure_of(counts->extraction_steps, "step").text,
                figure_count(counts->permanent_steps).text);
    }
    if (counts->tree_steps > 0) {
        fprintf(to, "%-14sruled out %s of keys in %s, and left %s to the order\n", "Tree",
                figure_of(counts->tree_rejections, "pair").text,
                figure_of(counts->tree_steps, "step").text, figure_count(counts->key_pairs).text);
    }
    if (counts->term_cells > 0) {
        fprintf(to, "%-14s%s derived from a neighbour's\n", "Order",
                figure_of(counts->derived, "unifier").text);
        fprintf(to, "%-14s%s as terms, %s as substitutions, %s with all links\n", "Storage",
                figure_of(counts->term_cells, "cell").text,
                figure_count(counts->substitution_cells).text,
                figure_count(counts->link_cells).text);
    }
}
