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

static bool load_script(const struct options *options, struct knowledge_base *base,
                        struct error *error)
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
    script_free(&script);
    return ok && options_check_loaded_files(options, base, error);
}

static bool add_inputs(json_t *job, const struct command *command, const struct options *options,
                       struct error *error)
{
    bool is_script = command->input == INPUT_SCRIPT;
    struct knowledge_base *base = knowledge_base_new(stderr);
    query_vector queries = {0};
    bool ok = is_script ? load_script(options, base, error)
                        : query_load(options, command, base, &queries, error);
    const char *others[] = {is_script && ok ? options->operands.items[0] : NULL,
                            options->queries_file, options->microcode};
    for (size_t i = 0; ok && i < COUNT_OF(others); i++) {
        ok = !others[i] || job_add_input(job, others[i], error);
    }
    for (size_t i = 0; ok && knowledge_base_file(base, i); i++) {
        ok = job_add_input(job, knowledge_base_file(base, i)->name, error);
    }
    queries_free(&queries);
    knowledge_base_free(base);
    malloc_trim(0); /* a point's peak memory starts from what this process holds */
    return ok;
}

json_t *sweep_job_read(const struct options *options, struct error *error)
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
    bool ok =
        can_be_read_again(inner.queries_file, error) && can_be_read_again(inner.microcode, error);
    for (size_t i = 0; ok && i < inner.operands.count; i++) {
        ok = can_be_read_again(inner.operands.items[i], error);
    }
    json_t *job = job_new(&(struct job_arguments){command->name, &inner.operands, inner.query,
                                                  inner.queries_file, inner.microcode,
                                                  !inner.no_check, &inner.parameters});
    if (!ok || !add_inputs(job, command, &inner, error)) {
        json_decref(job);
        return NULL;
    }
    return job;
}
