#include "sim/software/statistics.h"

#include "models/support/figures.h"

#define PREFIX "software."
#define COUNT(field) #field, offsetof(struct index_counts, field)

static const struct statistic table[] = {
    {COUNT(unified), "pairs", "Candidates that unified, in all steps of the plan"},
    {COUNT(derived), "pairs",
     "`lattice`, `lattice-up`: those whose unifier came from a neighbouring pair's"},
    {COUNT(code_rejections), "pairs", "`hash`: pairs that only the superimposed code stopped"},
    {COUNT(build_steps), "steps", "Symbols and index nodes handled to build and keep indexes"},
    {COUNT(search_steps), "steps",
     "Symbols, nodes and links handled to find candidates; for `trie`, the paper's comparisons"},
    {COUNT(unify_steps), "steps", "Symbols handled by unification and the occurs check"},
    {COUNT(backtracks), "paths", "`trie`: paths ended, by success or by failure"},
    {COUNT(tuple_cells), "cells", "Symbols of the tuples laid out for joins"},
    {COUNT(trie_cells), "cells", "`trie`: cells added to indexes"},
    {COUNT(term_cells), "cells",
     "`lattice`, `lattice-up`: the distinct keys of the orders held at the end, as plain terms"},
    {COUNT(substitution_cells), "cells",
     "The same as maximal terms and one substitution for each other, enough to rebuild them"},
    {COUNT(link_cells), "cells", "The same with the substitutions of all links"},
    {0},
};

const struct statistic_group software_statistic_groups[] = {{PREFIX, table}, {0}};

void software_statistics_add(json_t *object, const struct index_counts *counts)
{
    json_object_set_new(object, "units", json_object());
    statistics_add(object, PREFIX, table, counts);
}

uint64_t software_work(const json_t *object)
{
    return statistics_get(object, PREFIX "build_steps") +
           statistics_get(object, PREFIX "search_steps") +
           statistics_get(object, PREFIX "unify_steps");
}

void software_report(const char *engine, const struct index_counts *counts, FILE *to)
{
    fprintf(to, "%-14s%s, in software: no simulated time\n", "Engine", engine);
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
    if (counts->term_cells > 0) {
        fprintf(to, "%-14s%s derived from a neighbour's\n", "Order",
                figure_of(counts->derived, "unifier").text);
        fprintf(to, "%-14s%s as terms, %s as substitutions, %s with all links\n", "Storage",
                figure_of(counts->term_cells, "cell").text,
                figure_count(counts->substitution_cells).text,
                figure_count(counts->link_cells).text);
    }
}
