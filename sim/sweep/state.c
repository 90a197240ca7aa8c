#include "sim/sweep/state.h"

#include <dirent.h>
#include <errno.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sim/observe/statistics.h"

#define JOB_FILE "job.json"
#define POINT_PREFIX "point-"
#define START_AGAIN "Use --restart to replace it, or another --output."

struct file_name {
    char text[sizeof POINT_PREFIX ".json" + sizeof(struct digest)];
};

static struct file_name point_file(const char *point)
{
    struct file_name name;
    snprintf(name.text, sizeof name.text, POINT_PREFIX "%s.json", digest_of_text(point).text);
    return name;
}

char *state_path(const struct state *state, const char *name)
{
    return text_from("%s/%s", state->folder.items, name);
}

bool state_write(const struct state *state, const char *name, const text_buffer *text,
                 enum if_there if_there, struct error *error)
{
    char *path = state_path(state, name);
    bool ok = write_whole_file(path, text, if_there, error);
    free(path);
    return ok;
}

static char *dump(const json_t *object, size_t flags)
{
    char *text = json_dumps(object, flags);
    if (!text) {
        out_of_memory();
    }
    return text;
}

/* Releases `object`. */
static bool write_json(const struct state *state, const char *name, json_t *object,
                       enum if_there if_there, struct error *error)
{
    char *json = dump(object, JSON_INDENT(2) | JSON_REAL_PRECISION(6));
    text_buffer text = {0};
    text_format(&text, "%s\n", json);
    bool ok = state_write(state, name, &text, if_there, error);
    VECTOR_FREE(text);
    free(json);
    json_decref(object);
    return ok;
}

FILE *state_open_file(const struct state *state, const char *name)
{
    char *path = state_path(state, name);
    FILE *file = fopen(path, "re");
    free(path);
    return file;
}

/* Closes the file, which may be NULL. */
static json_t *read_json(FILE *file)
{
    json_t *object = file ? json_loadf(file, 0, NULL) : NULL;
    if (file) {
        fclose(file);
    }
    return object;
}

static bool has_file(const struct state *state, const char *name)
{
    char *path = state_path(state, name);
    bool exists = access(path, F_OK) == 0;
    free(path);
    return exists;
}

static bool begin(struct state *state, const char *csv, struct error *error)
{
    state->csv = csv;
    text_format(&state->folder, "%s.state", csv);
    text_terminate(&state->folder);
    struct digest program;
    if (!digest_of_file(OWN_PROGRAM, &program, error)) {
        return false;
    }
    text_format(&state->build, KBSIM_VERSION "+%.8s", program.text);
    text_terminate(&state->build);
    return true;
}

/* Takes the stored job and its digest. */
static bool read_job(struct state *state, struct error *error)
{
    json_t *file = read_json(state_open_file(state, JOB_FILE));
    json_int_t format = json_integer_value(json_object_get(file, "format"));
    const char *digest = json_string_value(json_object_get(file, "id"));
    state->job = json_incref(json_object_get(file, "job"));
    bool ok = false;
    if (format > SWEEP_FORMAT) {
        error_set(error, STATUS_BAD_INPUT,
                  "%s has format %" JSON_INTEGER_FORMAT
                  ", from a later kbsim; this one reads up to %d",
                  state->folder.items, format, SWEEP_FORMAT);
    } else if (format < 1 || !digest || !state->job) {
        error_set(error, STATUS_BAD_INPUT, "%s/" JOB_FILE " is missing or damaged",
                  state->folder.items);
    } else {
        snprintf(state->job_digest.text, sizeof state->job_digest.text, "%s", digest);
        ok = true;
    }
    json_decref(file);
    return ok;
}

static bool lock(struct state *state, struct error *error)
{
    if (mkdir(state->folder.items, ACCESSPERMS) != 0 && errno != EEXIST) {
        return cannot_write(state->folder.items, errno, error);
    }
    char *path = state_path(state, "lock");
    state->lock = fopen(path, "ae");
    bool ok = state->lock || cannot_write(path, errno, error);
    free(path);
    /* Some clusters' file systems have no locks, and fail in other ways. */
    if (state->lock && flock(fileno(state->lock), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
        return error_set(error, STATUS_BAD_INPUT, "another sweep is writing %s now", state->csv);
    }
    return ok;
}

static bool remove_points(const struct state *state, struct error *error)
{
    DIR *folder = opendir(state->folder.items);
    bool ok = folder != NULL;
    for (const struct dirent *entry; ok && (entry = readdir(folder));) {
        ok = strncmp(entry->d_name, POINT_PREFIX, strlen(POINT_PREFIX)) != 0 ||
             unlinkat(dirfd(folder), entry->d_name, 0) == 0;
    }
    ok = ok || cannot_write(state->folder.items, errno, error);
    if (folder) {
        closedir(folder);
    }
    return ok;
}

static bool write_job(const struct state *state, struct error *error)
{
    return write_json(state, JOB_FILE,
                      json_pack("{sisssO}", "format", SWEEP_FORMAT, "id", state->job_digest.text,
                                "job", state->job),
                      REPLACE_OLD, error);
}

static bool start(struct state *state, json_t *job, struct error *error)
{
    char *text = dump(job, JSON_COMPACT | JSON_SORT_KEYS);
    state->job = json_incref(job);
    state->job_digest = digest_of_text(text);
    free(text);
    return remove_points(state, error) && write_job(state, error);
}

static bool resume(struct state *state, const json_t *job, struct error *error)
{
    text_buffer difference = {0};
    if (read_job(state, error) && job_differs(job, state->job, &difference)) {
        error_set(error, STATUS_BAD_INPUT, "%s belongs to another job: %s", state->csv,
                  text_terminate(&difference));
    }
    VECTOR_FREE(difference);
    if (error->status != STATUS_OK) {
        error_add_note(error, START_AGAIN);
        return false;
    }
    return !job_adopt_inputs(state->job, job) || write_job(state, error);
}

/* Without its folder, the CSV is the only copy of its results. */
static bool spares_csv(const struct state *state, bool restarts, struct error *error)
{
    struct stat status;
    bool exists = stat(state->csv, &status) == 0;
    if (strcmp(state->csv, "-") == 0 || (exists && !S_ISREG(status.st_mode))) {
        return error_set(error, STATUS_BAD_INPUT, "--output %s: a sweep needs an ordinary file",
                         state->csv);
    }
    return !exists || status.st_size == 0 || restarts || has_file(state, JOB_FILE) ||
           error_set(error, STATUS_BAD_INPUT,
                     "%s exists, and %s does not hold its sweep\n" START_AGAIN, state->csv,
                     state->folder.items);
}

/* A sweep that an earlier release began under such a name goes on. */
static bool is_named_as_csv(const struct state *state, struct error *error)
{
    static const char *const others[] = {".png", ".svg",  ".pdf",  ".jpg", ".jpeg", ".gif",
                                         ".eps", ".html", ".json", ".xls", ".xlsx", ".ods"};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        if (has_ending(state->csv, others[i]) && !has_file(state, JOB_FILE)) {
            return error_set(error, STATUS_BAD_INPUT,
                             "--output %s: the results are CSV, so end the name in .csv; --plot "
                             "names the picture",
                             state->csv);
        }
    }
    return true;
}

bool state_claim(struct state *state, const char *csv, json_t *job, bool restarts,
                 struct error *error)
{
    bool ok = begin(state, csv, error) && is_named_as_csv(state, error) &&
              spares_csv(state, restarts, error) && lock(state, error) &&
              (restarts || !has_file(state, JOB_FILE) ? start(state, job, error)
                                                      : resume(state, job, error));
    json_decref(job);
    return ok;
}

bool state_open(struct state *state, const char *csv, struct error *error)
{
    return begin(state, csv, error) && read_job(state, error);
}

void state_close(struct state *state)
{
    if (state->lock) {
        fclose(state->lock);
    }
    json_decref(state->job);
    VECTOR_FREE(state->folder);
    VECTOR_FREE(state->build);
}

/* NFS keeps "no such file" until it sees that the folder has changed, and looks on opening it. */
void state_refresh(const struct state *state)
{
    DIR *folder = opendir(state->folder.items);
    if (folder) {
        while (readdir(folder)) {
        }
        closedir(folder);
    }
}

static json_t *read_record(const struct state *state, const char *point, FILE *file)
{
    json_t *record = read_json(file);
    const char *job;
    const char *name;
    const char *build;
    int status;
    if (json_unpack(record, "{sssssssi}", "job", &job, "point", &name, "kbsim", &build,
                    "exit_status", &status) == 0 &&
        strcmp(job, state->job_digest.text) == 0 && strcmp(name, point) == 0 &&
        (status != STATUS_OK || json_is_object(json_object_get(record, "statistics")))) {
        return record;
    }
    json_decref(record);
    return NULL;
}

json_t *state_read_point(const struct state *state, const char *point)
{
    return read_record(state, point, state_open_file(state, point_file(point).text));
}

bool state_keep_if_done(const struct state *state, const char *point)
{
    FILE *file = state_open_file(state, point_file(point).text);
    bool was_seen = file != NULL;
    json_t *record = read_record(state, point, file);
    bool is_done = record && record_status(record) == STATUS_OK;
    json_decref(record);
    if (was_seen && !is_done) {
        char *path = state_path(state, point_file(point).text);
        unlink(path);
        free(path);
    }
    return is_done;
}

bool state_write_point(const struct state *state, const char *point, json_t *statistics,
                       const struct error *failure, struct error *error)
{
    if (!statistics && state_keep_if_done(state, point)) {
        return true;
    }
    json_t *record = json_pack("{sssosssiso}", "job", state->job_digest.text, "point",
                               stored_text(point), "kbsim", state->build.items, "exit_status",
                               statistics ? STATUS_OK : (int)failure->status,
                               statistics ? "statistics" : "error",
                               statistics ? statistics : stored_text(failure->message));
    return write_json(state, point_file(point).text, record, statistics ? REPLACE_OLD : KEEP_OLD,
                      error);
}
