#include "sim/reproduce/experiment.h"

#include "models/query/input.h"
#include "models/syntax/writer.h"

struct answer_log {
    struct writer *writer;
    text_buffer *text;
};

static bool log_answer(void *context, const struct answer *answer, struct error *error)
{
    (void)error;
    struct answer_log *log = context;
    if (log->text) {
        write_conjunction(log->writer, answer->cells, answer->cell_count, log->text);
    }
    return true;
}

json_t *experiment_run(const struct experiment *experiment,
                       const struct reproduction_context *context, struct error *error)
{
    struct knowledge_base *base = knowledge_base_new(stderr);
    struct answer_log log = {writer_new(knowledge_base_symbols(base)), experiment->answers};
    struct run_statistics run = {0};
    struct supervisor supervisor = supervisor_new(&run);
    struct session_setup setup = {experiment->engine,
                                  experiment->parameters,
                                  base,
                                  &supervisor,
                                  &run,
                                  context->microcode,
                                  true};
    query_vector queries = {0};
    struct session session = {0};

    bool ok = knowledge_base_load_text(base, "experiment", experiment->program, error) &&
              query_parse(base, experiment->query, &queries, error) &&
              session_open(&session, setup, error) &&
              session_answer(&session, experiment->kind, queries.items,
                             (struct answer_sink){&log, .take = log_answer}, error);
    json_t *statistics = ok ? session_collect(&session) : NULL;

    supervisor_clear_line(&supervisor);
    session_close(&session);
    queries_free(&queries);
    writer_free(log.writer);
    knowledge_base_free(base);
    return statistics;
}

json_t *experiment_without_microcode(const struct experiment *experiment,
                                     const struct reproduction_context *context,
                                     struct error *error)
{
    struct reproduction_context stock = *context;
    stock.microcode = NULL;
    return experiment_run(experiment, &stock, error);
}

json_t *join_experiment(const struct reproduction_context *context, const struct engine *engine,
                        const struct parameters *parameters, const char *program, const char *query,
                        text_buffer *answers, struct error *error)
{
    return experiment_without_microcode(
        &(struct experiment){engine, QUERY_JOIN, parameters, program, query, answers}, context,
        error);
}

void set_beside_paper(struct reproduction_context *context, const char *what, const char *paper,
                      const char *measured)
{
    text_format(context->page, "%s\n  paper     %s\n  measured  %s\n", what, paper, measured);
    json_object_set_new(context->statistics, what,
                        json_pack("{ssss}", "paper", paper, "measured", measured));
    if (strcmp(paper, measured) != 0) {
        text_format(&context->summary, "%s%s",
                    context->summary.count ? ", " : "not as in the paper: ", what);
        context->finding = FINDING_DIFFERS;
    }
}
