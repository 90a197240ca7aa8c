#include "reproduce/experiment.h"

#include "term/writer.h"

struct answer_log {
    struct writer *writer;
    text_buffer *text;
    struct run_statistics statistics;
};

static bool log_answer(void *context, const struct answer *answer, struct error *error)
{
    (void)error;
    struct answer_log *log = context;
    log->statistics.answers++;
    if (log->text) {
        write_conjunction(log->writer, answer->cells, answer->cell_count, log->text);
    }
    return true;
}

json_t *experiment_run(const struct experiment *experiment, const struct laboratory *laboratory,
                       struct error *error)
{
    struct knowledge_base *base = knowledge_base_new(stderr);
    struct symbols *symbols = knowledge_base_symbols(base);
    struct answer_log log = {writer_new(symbols), experiment->answers, {.queries = 1}};
    struct supervisor supervisor = supervisor_new(&log.statistics);
    struct engine_setup setup = {experiment->parameters, symbols, &supervisor,
                                 laboratory->microcode};
    query_vector queries = {0};
    struct session session = {0};

    bool ok = knowledge_base_load_text(base, "experiment", experiment->program, error) &&
              query_parse(base, experiment->query, &queries, error) &&
              session_open(&session, experiment->engine, setup, true, &log.statistics, error) &&
              experiment->run(&session, queries.items, (struct answer_sink){&log, log_answer},
                              error);
    json_t *statistics = ok ? session_collect(&session) : NULL;

    supervisor_clear_line(&supervisor);
    session_close(&session);
    queries_free(&queries);
    writer_free(log.writer);
    knowledge_base_free(base);
    return statistics;
}
