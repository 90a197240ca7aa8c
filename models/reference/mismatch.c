#include "models/reference/mismatch.h"

#include <inttypes.h>

#include "models/syntax/writer.h"

enum {
    MAX_GOALS_SHOWN = 16,
    MAX_RAW_CELLS_SHOWN = 24,
};

struct report {
    const struct symbols *symbols;
    struct writer *writer;
    text_buffer text;
};

static void start_line(struct report *report, const char *label)
{
    text_format(&report->text, "\n  %-11s", label);
}

static void describe_goal(struct report *report, const struct goal *goal, uint32_t origin)
{
    start_line(report, "goal:");
    write_excerpt(report->writer, goal->term, goal->term->size, &report->text);
    start_line(report, "tuple:");
    if (origin >= goal->predicate->clauses.count) {
        text_format(&report->text, "index %" PRIu32 ", but the relation has %zu tuples", origin,
                    goal->predicate->clauses.count);
        return;
    }
    const struct clause *clause = &goal->predicate->clauses.items[origin];
    write_excerpt(report->writer, clause->term, clause->term->size, &report->text);
    text_format(&report->text, "  (%s:%" PRIu32 ")", clause->file, clause->line);
}

/* Whether the cells are a forest of known symbols with the right sizes, and so safe to write. */
static bool is_well_formed(const struct symbols *symbols, const struct cell *cells, size_t count)
{
    cell_vector copy = {0};
    cells_append(&copy, cells, count);
    bool well_formed = count > 0 && cells_measure(symbols, copy.items, count) != SIZE_MAX &&
                       memcmp(copy.items, cells, count * sizeof *cells) == 0;
    VECTOR_FREE(copy);
    return well_formed;
}

static void describe_answer(struct report *report, const struct answer *answer)
{
    if (is_well_formed(report->symbols, answer->cells, answer->cell_count)) {
        write_excerpt(report->writer, answer->cells, answer->cell_count, &report->text);
        return;
    }
    text_format(&report->text, "%zu cells that are not terms:", answer->cell_count);
    for (size_t i = 0; i < answer->cell_count && i < MAX_RAW_CELLS_SHOWN; i++) {
        text_format(&report->text, " %" PRIx32, answer->cells[i].symbol);
    }
}

/* The excerpts of long answers may be cut off before they differ. */
static void describe_difference(struct report *report, const struct answer *given,
                                const cell_vector *expected)
{
    for (size_t i = 0; i < given->cell_count && i < expected->count; i++) {
        if (given->cells[i].symbol != expected->items[i].symbol) {
            text_format(&report->text, "\n  They first differ at symbol %zu of %zu.", i + 1,
                        expected->count);
            return;
        }
    }
}

static void describe_results(struct report *report, const struct mismatch *mismatch)
{
    start_line(report, "engine:");
    if (mismatch->given) {
        describe_answer(report, mismatch->given);
    } else {
        text_append_string(&report->text, "no answer");
    }
    start_line(report, "reference:");
    if (mismatch->expected) {
        write_excerpt(report->writer, mismatch->expected->items, mismatch->expected->count,
                      &report->text);
    } else {
        text_append_string(&report->text, mismatch->why_none);
    }
    if (mismatch->given && mismatch->expected) {
        describe_difference(report, mismatch->given, mismatch->expected);
    }
}

bool mismatch_report(const struct mismatch *mismatch, const struct symbols *symbols,
                     struct error *error)
{
    struct report report = {.symbols = symbols, .writer = writer_new(symbols)};
    text_format(&report.text, "reference check failed at simulated time %" PRIu64 " ns: %s",
                mismatch->time_ns, mismatch->fault);
    size_t goal_count = mismatch->query->goals.count;
    for (size_t i = 0; i < goal_count && i < MAX_GOALS_SHOWN; i++) {
        describe_goal(&report, &mismatch->query->goals.items[i], mismatch->origins[i]);
    }
    if (goal_count > MAX_GOALS_SHOWN) {
        text_format(&report.text, "\n  and %zu more goals", goal_count - MAX_GOALS_SHOWN);
    }
    describe_results(&report, mismatch);
    error_set(error, STATUS_CHECK_FAILED, "%s", text_terminate(&report.text));
    VECTOR_FREE(report.text);
    writer_free(report.writer);
    return false;
}
