#include "sim/cli/query_input.h"

#include "models/query/built_ins.h"

bool query_load(const struct options *options, const struct command *command,
                struct knowledge_base *base, query_vector *queries, struct error *error)
{
    if (options->operands.count == 0) {
        return error_set(error, STATUS_BAD_INPUT, "%s needs a Prolog file, or - for standard input",
                         command->name);
    }
    if (!options->query == !options->queries_file) {
        return error_set(error, STATUS_BAD_INPUT, "%s needs either --query GOALS or --queries FILE",
                         command->name);
    }
    bool solves = command->query_kind == QUERY_SOLVE;
    if (solves) {
        built_ins_define(base);
    }
    bool ok = knowledge_base_load_files(base, &options->operands, error);
    ok = ok && options_check_loaded_files(options, base, error) &&
         (!solves || built_ins_check(base, error));
    ok = ok && (options->query ? query_parse(base, options->query, queries, error)
                               : queries_read_file(base, options->queries_file, queries, error));
    for (size_t i = 0; ok && command->query_kind == QUERY_SELECT && i < queries->count; i++) {
        if (queries->items[i].goals.count != 1) {
            ok = error_set(error, STATUS_BAD_INPUT,
                           "query %zu has %zu goals, but %s takes one; use join", i + 1,
                           queries->items[i].goals.count, command->name);
        }
    }
    return ok;
}
