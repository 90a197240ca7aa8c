#include "sim/cli/sweep_job.h"

#include <malloc.h>
#include <sys/stat.h>

#include "sim/cli/query_input.h"

static bool can_be_read_again(const char *path, struct error *error)
{
    struct stat status;
    bool is_stream =
        path &&
        (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdin") == 0 ||
         (stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode)));
    return !is_stream || error_set(error, STATUS_BAD_INPUT,
                                   "each point of a sweep reads its input again, so %s will not "
                                   "do; save it in a file",
                                   path);
}

typedef VECTOR(const struct engine *) engine_vector;

static void add_engine(engine_vector *chosen, const struct engine *engine)
{
    for (size_t i = 0; i < chosen->count; i++) {
        if (chosen->items[i] == engine) {
            return;
        }
    }
    VECTOR_PUSH(*chosen, engine);
}

static bool load_script(const struct options *options, struct knowledge_base *base,
                        bool *has_clients, struct error *error)
{
    if (options->operands.count != 1 || options->query || options->queries_file) {
        return error_set(error, STATUS_BAD_INPUT, "run takes one script, and no query");
    }
    struct script script = {0};
    bool ok = script_read(&script, base, options->operands.items[0], error);
    for (size_t i = 0; ok && i < script.statements.count; i++) {
        if (script.statements.items[i].kind == STATEMENT_LOAD) {
            char *path = load_path(base, &script, &script.statements.items[i]);
            ok = can_be_read_again(path, error) && knowledge_base_load_file(base, path, error);
            free(path);
        }
    }
    *has_clients = script.has_clients;
    script_free(&script);
    return ok && options_check_loaded_files(options, base, error);
}

/* Also notes the engine that runs this input by default. */
static bool add_inputs(json_t *inputs, const struct options *options, engine_vector *defaults,
                       struct error *error)
{
    const struct command *command = options->sweep.job;
    bool has_clients = false;
    bool ok = true;
    for (size_t i = 0; ok && i < options->operands.count; i++) {
        ok = can_be_read_again(options->operands.items[i], error);
    }
    struct knowledge_base *base = knowledge_base_new(stderr);
    query_vector queries = {0};
    ok = ok &&
         (command->input == INPUT_SCRIPT ? load_script(options, base, &has_clients, error)
                                         : query_load(options, command, base, &queries, error));
    for (size_t i = 0; ok && knowledge_base_file(base, i); i++) {
        ok = inputs_add(inputs, knowledge_base_file(base, i)->name, error);
    }
    add_engine(defaults, has_clients ? &clare_engine : command->default_engine);
    queries_free(&queries);
    knowledge_base_free(base);
    malloc_trim(0); /* a point's peak memory starts from what this process holds */
    return ok;
}

/* Each value in turn is the last operand. */
static bool add_varied_inputs(json_t *job, struct options options, const word_list *files,
                              engine_vector *defaults, struct error *error)
{
    string_vector operands = {0};
    for (size_t i = 0; i < options.operands.count; i++) {
        VECTOR_PUSH(operands, options.operands.items[i]);
    }
    bool ok = true;
    for (size_t i = 0; ok && i < files->count; i++, operands.count--) {
        VECTOR_PUSH(operands, files->items[i]);
        options.operands = operands;
        ok = add_inputs(job_inputs(job, files->items[i]), &options, defaults, error);
        if (!ok) {
            error_add_place(error, FILE_KEY "=%s", files->items[i]);
        }
    }
    VECTOR_FREE(operands);
    return ok;
}

/* A point's own warnings are not shown, so those of --set are given here too. */
static void warn_of_unread(const struct options *options, const struct grid *grid,
                           engine_vector *chosen)
{
    const struct axis *named = grid_find(grid, ENGINE_KEY);
    chosen->count = named ? 0 : chosen->count;
    for (size_t i = 0; named && i < named->values.count; i++) {
        add_engine(chosen, engine_find(named->values.items[i], &(struct error){0}));
    }
    const struct parameters *fixed = grid_find(grid, "disk.model") ? NULL : &options->parameters;
    for (size_t i = 0; i < grid->axes.count; i++) {
        if (grid->axes.items[i].parameter) {
            warn_if_unread("--vary", grid->axes.items[i].key, chosen->items, chosen->count, fixed);
        }
    }
    for (size_t i = 0; i < options->settings.count; i++) {
        warn_if_unread("--set", options->settings.items[i], chosen->items, chosen->count, fixed);
    }
}

json_t *sweep_job_read(const struct options *options, const struct grid *grid, struct error *error)
{
    const struct command *command = options->sweep.job;
    if (!command || command->input == INPUT_OTHER) {
        error_set(error, STATUS_BAD_INPUT,
                  "sweep needs join, select, solve or run first; see `kbsim sweep --help`");
        return NULL;
    }
    struct options inner = *options;
    inner.operands.items++;
    inner.operands.count--;
    json_t *job = job_new(&(struct job_arguments){command->name, &inner.operands, inner.query,
                                                  inner.queries_file, inner.microcode,
                                                  !inner.no_check, &inner.parameters});
    const struct axis *files = grid_find(grid, FILE_KEY);
    engine_vector chosen = {0};
    bool ok = can_be_read_again(inner.queries_file, error) &&
              can_be_read_again(inner.microcode, error) &&
              (files ? add_varied_inputs(job, inner, &files->values, &chosen, error)
                     : add_inputs(job_inputs(job, NULL), &inner, &chosen, error)) &&
              (!inner.microcode || inputs_add(job_inputs(job, NULL), inner.microcode, error));
    if (ok) {
        warn_of_unread(options, grid, &chosen);
    } else {
        json_decref(job);
    }
    VECTOR_FREE(chosen);
    return ok ? job : NULL;
}
