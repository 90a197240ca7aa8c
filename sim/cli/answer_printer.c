#include "cli/answer_printer.h"

#include "term/writer.h"

struct printer {
    struct outputs *outputs;
    bool prints_clauses; /* rules without their brackets */
};

static bool print_answer(void *context, const struct answer *answer, struct error *error)
{
    struct printer *printer = context;
    struct outputs *outputs = printer->outputs;
    outputs->statistics.answers++;
    outputs->statistics.checked += !outputs->options->no_check;
    if (outputs->options->count) {
        return true;
    }
    if (printer->prints_clauses) {
        write_clause(outputs->writer, answer->cells, &outputs->text);
    } else {
        write_conjunction(outputs->writer, answer->cells, answer->cell_count, &outputs->text);
    }
    return outputs_print(outputs, error);
}

bool print_answers(struct outputs *outputs, struct session *session, session_query *run,
                   const struct query *query, bool echoes, struct error *error)
{
    struct printer printer = {outputs, run == session_select};
    if (echoes && !outputs->options->count) {
        write_query(outputs->writer, query, &outputs->text);
    }
    outputs->statistics.queries++;
    struct answer_sink sink = outputs->options->count && outputs->options->no_check
                                  ? counting_sink(&outputs->statistics.answers)
                                  : (struct answer_sink){&printer, print_answer};
    return outputs_print(outputs, error) && run(session, query, sink, error);
}
