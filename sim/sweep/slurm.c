/* The array's name is made from the folder's path. So a later run finds it in the queue with no
 * record of its number, which a kill just after sbatch would lose. */
#include "sim/sweep/slurm.h"

#include <errno.h>
#include <unistd.h>

#include "models/support/figures.h"
#include "models/support/text.h"

#define SCRIPT_FILE "array.sh"
#define CLUSTER_FILE "cluster"

enum {
    DEFAULT_ARRAY_SIZE = 1000, /* what Slurm allows unless it is told otherwise */
    TICK_MS = 250,
    MAX_TICKS_BETWEEN_ASKING = 120, /* to spare the controller */
    MAX_UNANSWERED = 5,             /* squeue calls in a row; a controller may be restarting */
    MAX_STALE_TICKS = 70 * 1000 / TICK_MS, /* NFS trusts a folder for up to 60 s by default */
    MAX_NAME_BYTES = 128,
};

struct array {
    struct progress *progress;
    char *folder; /* absolute */
    struct digest name;
    char cluster[MAX_NAME_BYTES]; /* that sbatch chose; empty for the default one */
    char held_in[MAX_NAME_BYTES]; /* the unusual state that was last reported */
    struct error *error;
};

static bool call(struct process *process, word_list *words, struct error *error)
{
    return process_run(process, words, error) &&
           (process_succeeded(process) ||
            error_set(error,
                      process->exit_status == EXIT_NOT_FOUND ? STATUS_BAD_INPUT : STATUS_LIMIT,
                      "--slurm: %s", process->messages.items));
}

/* squeue or scancel, for this user's jobs of the array's name. */
static word_list command_on(const struct array *array, const char *program)
{
    word_list words = {0};
    words_add(&words, "%s", program);
    words_add(&words, "--user=%lu", (unsigned long)getuid());
    words_add(&words, "--name=kbsim-%s", array->name.text);
    if (*array->cluster) {
        words_add(&words, "--clusters=%s", array->cluster);
    }
    return words;
}

/* These narrow what squeue lists and scancel cancels, and no option undoes them all. */
static void drop_filters_from_environment(void)
{
    for (char **entry = environ; *entry;) {
        if (strchr(*entry, '=') && (strncmp(*entry, "SQUEUE_", strlen("SQUEUE_")) == 0 ||
                                    strncmp(*entry, "SCANCEL_", strlen("SCANCEL_")) == 0)) {
            char *name = text_copy(*entry, strcspn(*entry, "="));
            unsetenv(name);
            free(name);
            entry = environ;
        } else {
            entry++;
        }
    }
}

static bool is_among(const char *word, const char *const *words)
{
    while (*words && strcmp(*words, word) != 0) {
        words++;
    }
    return *words != NULL;
}

/* Any state that is not known to be final is waited for. `states` has one on each line. */
static bool has_live_task(struct array *array, char *states)
{
    static const char *const final[] = {
        "BOOT_FAIL",     "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL",
        "OUT_OF_MEMORY", "PREEMPTED", "REVOKED",   "TIMEOUT",  NULL};
    static const char *const usual[] = {"PENDING", "CONFIGURING", "RUNNING", "COMPLETING", NULL};
    const char *unusual = NULL;
    for (char *rest, *state = strtok_r(states, "\n", &rest); state;
         state = strtok_r(NULL, "\n", &rest)) {
        if (is_among(state, usual)) {
            return true;
        }
        bool is_heading = strncmp(state, "CLUSTER:", strlen("CLUSTER:")) == 0;
        if (!unusual && !is_heading && !is_among(state, final)) {
            unusual = state;
        }
    }
    if (unusual && strcmp(unusual, array->held_in) != 0) {
        snprintf(array->held_in, sizeof array->held_in, "%s", unusual);
        supervisor_clear_line(&array->progress->supervisor);
        fprintf(stderr,
                "Waiting for a task in the state %s; `scontrol release` frees one that is "
                "held, and Ctrl-C cancels the array.\n",
                unusual);
    }
    return unusual != NULL;
}

static bool ask_queue(struct array *array, bool *is_queued, struct error *error)
{
    word_list words = command_on(array, "squeue");
    words_add(&words, "--noheader");
    words_add(&words, "--all");
    words_add(&words, "--states=all");
    words_add(&words, "--format=%%T");
    struct process squeue = {0};
    bool ok = call(&squeue, &words, error);
    *is_queued = !ok || has_live_task(array, squeue.output.items);
    process_free(&squeue);
    return ok;
}

static bool cancel(const struct array *array)
{
    word_list words = command_on(array, "scancel");
    struct process scancel = {0};
    bool ok = call(&scancel, &words, array->error);
    process_free(&scancel);
    return ok;
}

static void look_at_all(struct progress *progress)
{
    state_refresh(progress->state);
    for (size_t point = 0; point < progress->points.count; point++) {
        progress_look(progress, point);
    }
}

/* Until every point has ended or the array has left the queue. An interruption cancels it. */
static bool wait_for(struct array *array)
{
    struct progress *progress = array->progress;
    bool is_queued = true;
    unsigned unanswered = 0;
    for (size_t tick = 0, next_ask = 0; is_queued && progress_left(progress) > 0; tick++) {
        pause_ms(TICK_MS);
        if (!progress_poll(progress, array->error)) {
            error_add_note(array->error, cancel(array) ? "The job array is cancelled."
                                                       : "The job array could not be cancelled.");
            return false;
        }
        /* The longer it has taken, the less often it looks. */
        size_t period = tick / 8 < MAX_TICKS_BETWEEN_ASKING ? tick / 8 : MAX_TICKS_BETWEEN_ASKING;
        if (tick < next_ask) {
            continue;
        }
        next_ask = tick + 4 + period;
        struct error silence = {0};
        bool gives_up = ++unanswered == MAX_UNANSWERED;
        if (ask_queue(array, &is_queued, gives_up ? array->error : &silence)) {
            unanswered = 0;
        } else if (gives_up) {
            error_add_note(array->error, "The job array may still be running.");
            return false;
        }
        error_clear(&silence);
        look_at_all(progress);
    }
    return true;
}

/* `most`, or the number after `key` in Slurm's configuration if that is less. */
static size_t within_limit(size_t most, const char *configuration, const char *key)
{
    const char *at = strstr(configuration, key);
    size_t limit = at ? strtoul(at + strlen(key) + strspn(at + strlen(key), " ="), NULL, 10) : 0;
    return limit > 0 && limit < most ? limit : most;
}

static size_t largest_array(void)
{
    word_list words = {0};
    words_add(&words, "scontrol");
    words_add(&words, "show");
    words_add(&words, "config");
    struct process scontrol = {0};
    struct error ignored = {0};
    size_t size = DEFAULT_ARRAY_SIZE;
    if (call(&scontrol, &words, &ignored)) {
        size = within_limit(size, scontrol.output.items, "\nMaxArraySize");
        size = within_limit(size, scontrol.output.items, "max_array_tasks");
    }
    error_clear(&ignored);
    process_free(&scontrol);
    return size;
}

static void append_around(text_buffer *script, const char *before, const char *word,
                          const char *after)
{
    text_append_string(script, before);
    append_shell_word(script, word);
    text_append_string(script, after);
}

/* The script opens its own log, since sbatch would take a % or \ in the path for a pattern. */
static bool write_script(const struct array *array, size_t tasks)
{
    const struct progress *progress = array->progress;
    char *here = realpath(".", NULL);
    if (!here) {
        return error_set(array->error, STATUS_BAD_INPUT, "cannot name the current folder: %s",
                         strerror(errno));
    }
    char *program = process_own_path();
    text_buffer script = {0};
    append_around(&script, "#!/bin/sh\n# Written by kbsim sweep --slurm.\nset -e\nexec >>",
                  array->folder,
                  "/\"slurm-${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID.log\" 2>&1\n");
    append_around(&script, "cd ", here, "\nexport OMP_NUM_THREADS=\"${SLURM_CPUS_PER_TASK:-1}\"\n");
    append_around(&script, "point() {\n    ", program, " sweep");
    append_around(&script, " --output ", progress->state->csv, " --point \"$1\"\n}\n");
    text_append_string(&script, "case $SLURM_ARRAY_TASK_ID in\n");
    for (size_t task = 0; task < tasks; task++) {
        text_format(&script, "%zu)\n", task);
        for (size_t point = 0, left = 0; point < progress->points.count; point++) {
            if (!progress->has_ended[point] && left++ % tasks == task) {
                append_around(&script, "    point ", progress->points.items[point], "\n");
            }
        }
        text_append_string(&script, "    ;;\n");
    }
    text_append_string(&script, "esac\n");
    bool ok = state_write(progress->state, SCRIPT_FILE, &script, REPLACE_OLD, array->error);
    VECTOR_FREE(script);
    free(program);
    free(here);
    return ok;
}

/* Why the points that are left have no record. */
static bool record_losses(struct array *array, long job)
{
    struct progress *progress = array->progress;
    struct error loss = {0};
    error_set(&loss, STATUS_LIMIT,
              "its task of Slurm job %ld ended with no result, as when cancelled or over a time or "
              "memory limit; see sacct and %s/slurm-%ld_*.log",
              job, progress->state->folder.items, job);
    bool ok = true;
    for (size_t point = 0; ok && point < progress->points.count; point++) {
        ok = progress->has_ended[point] ||
             state_write_point(progress->state, progress->points.items[point], NULL, &loss,
                               array->error);
    }
    error_clear(&loss);
    /* A point that still has not ended has a record, which a cache hides from this computer. */
    look_at_all(progress);
    for (size_t tick = 0; ok && progress_left(progress) > 0; tick++) {
        pause_ms(TICK_MS);
        look_at_all(progress);
        ok = progress_poll(progress, array->error) &&
             (tick < MAX_STALE_TICKS ||
              error_set(array->error, STATUS_LIMIT, "%s holds records that cannot be read yet",
                        progress->state->folder.items));
    }
    return ok;
}

static void take_cluster(struct array *array, const char *text)
{
    snprintf(array->cluster, sizeof array->cluster, "%.*s", (int)strcspn(text, " \n"), text);
}

static void recall_cluster(struct array *array)
{
    FILE *file = state_open_file(array->progress->state, CLUSTER_FILE);
    char line[MAX_NAME_BYTES];
    if (file) {
        take_cluster(array, fgets(line, sizeof line, file) ? line : "");
        fclose(file);
    }
}

/* sbatch has printed JOB or JOB;CLUSTER. A later run must ask the same cluster. */
static bool note_cluster(struct array *array, const char *printed)
{
    const char *after_job = printed + strspn(printed, "0123456789");
    take_cluster(array, *after_job == ';' ? after_job + 1 : "");
    text_buffer line = {0};
    text_format(&line, "%s\n", array->cluster);
    bool ok = state_write(array->progress->state, CLUSTER_FILE, &line, REPLACE_OLD, array->error);
    VECTOR_FREE(line);
    return ok;
}

/* How many jobs a user may still submit cannot be asked beforehand: sbatch's refusal tells. */
static bool is_over_task_limit(const struct process *sbatch)
{
    const char *said = sbatch->messages.items;
    return said && (strstr(said, "Submit") || strstr(said, "submit limit") ||
                    strstr(said, "job array specification"));
}

static word_list sbatch_command(const struct array *array, const string_vector *extras,
                                size_t tasks, size_t at_once)
{
    word_list words = {0};
    words_add(&words, "sbatch");
    words_add(&words, "--output=/dev/null");
    for (size_t i = 0; i < extras->count; i++) {
        words_add(&words, "%s", extras->items[i]);
    }
    words_add(&words, "--parsable");
    words_add(&words, "--job-name=kbsim-%s", array->name.text);
    words_add(&words, "--array=0-%zu%%%zu", tasks - 1, at_once > 0 ? at_once : tasks);
    words_add(&words, "%s/" SCRIPT_FILE, array->folder);
    return words;
}

static bool submit(struct array *array, const string_vector *extras, size_t at_once)
{
    size_t points = progress_left(array->progress);
    size_t most = largest_array();
    size_t tasks = points < most ? points : most;
    struct process sbatch = {0};
    bool ok = false;
    while (write_script(array, tasks)) {
        word_list words = sbatch_command(array, extras, tasks, at_once);
        ok = call(&sbatch, &words, array->error);
        if (ok || tasks == 1 || !is_over_task_limit(&sbatch)) {
            break;
        }
        error_clear(array->error);
        process_free(&sbatch);
        tasks = (tasks + 1) / 2;
    }
    long job = ok ? strtol(sbatch.output.items, NULL, 10) : 0;
    if (ok) {
        supervisor_clear_line(&array->progress->supervisor);
        fprintf(stderr, "Submitted Slurm job %ld, an array of %s.\n", job,
                figure_of(tasks, "task").text);
        ok = note_cluster(array, sbatch.output.items);
    }
    process_free(&sbatch);
    return ok && wait_for(array) && record_losses(array, job);
}

bool slurm_run(struct progress *progress, const string_vector *sbatch_options, bool restarts,
               size_t at_once, struct error *error)
{
    const char *folder = progress->state->folder.items;
    struct array array = {.progress = progress, .folder = realpath(folder, NULL), .error = error};
    if (!array.folder) {
        return error_set(error, STATUS_LIMIT, "cannot find %s: %s", folder, strerror(errno));
    }
    array.name = digest_of_text(array.folder);
    drop_filters_from_environment();
    recall_cluster(&array);
    bool is_queued;
    bool ok = ask_queue(&array, &is_queued, error);
    if (ok && is_queued) {
        fprintf(stderr, "%s this sweep's earlier job array.\n",
                restarts ? "Cancelling" : "Waiting for");
        ok = (!restarts || cancel(&array)) && wait_for(&array);
    }
    look_at_all(progress);
    ok = ok && (progress_left(progress) == 0 || submit(&array, sbatch_options, at_once));
    free(array.folder);
    return ok;
}
