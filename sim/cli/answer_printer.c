#include "sim/cli/answer_printer.h"

bool print_query(struct outputs *outputs, const struct query *query, struct error *error)
{
    if (!outputs->options->count) {
        write_query(outputs->writer, query, &outputs->text);
    }
    return outputs_print(outputs, error);
}

/* A rule has no brackets here, as it would in a conjunction. */
static bool print_clause(void *context, const struct answer *answer, struct error *error)
{
    struct outputs *outputs = context;
    write_clause(outputs->writer, answer->cells, &outputs->text);
    return outputs_print(outputs, error);
}

static bool print_conjunction(void *context, const struct answer *answer, struct error *error)
{
    struct outputs *outputs = context;
    write_conjunction(outputs->writer, answer->cells, answer->cell_count, &outputs->text);
    return outputs_print(outputs, error);
}

struct answer_sink answer_printer(struct outputs *outputs, enum query_kind kind)
{
    return (struct answer_sink){outputs, .take = outputs->options->count ? NULL
                                                 : kind == QUERY_SELECT  ? print_clause
                                                                         : print_conjunction};
}

bool print_transaction_end(struct outputs *outputs, const struct statement *last,
                           struct error *error)
{
    if (!outputs->options->count) {
        text_append_string(&outputs->text,
                           last->kind == STATEMENT_ABORT ? "% abort: " : "% commit: ");
        write_excerpt(outputs->writer, &(struct cell){last->client, 1}, 1, &outputs->text);
        text_append_string(&outputs->text, "\n");
    }
    return outputs_print(outputs, error);
}
