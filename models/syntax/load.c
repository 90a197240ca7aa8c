#include "models/syntax/load.h"

#include <sys/stat.h>

#include "models/syntax/datalog.h"
#include "models/syntax/prolog/loader.h"
#include "models/syntax/tptp/loader.h"

enum {
    MAX_LOAD_DEPTH = 200 /* far more than a program needs, and safe for the stack */
};

static bool load_named(const struct loading *outer, struct file_request *request,
                       struct error *error);

static bool load_nothing(const struct loading *outer, struct file_request *request,
                         struct error *error)
{
    (void)outer;
    (void)request;
    (void)error;
    return true;
}

/* Tries it on a base of its own, with the operators of the real one. */
static bool is_valid_prolog(const struct loading *loading)
{
    struct source source = *loading->source;
    source.warnings = NULL;
    struct knowledge_base *base = knowledge_base_new(NULL);
    operators_copy(knowledge_base_operators(base), knowledge_base_operators(loading->base));
    struct loading trial = {base, &source, knowledge_base_note_file(base, source.name), NULL,
                            load_nothing};
    trial.file->is_operand = true;
    struct error error = {0};
    bool is_valid = prolog_load(&trial, &error);
    error_clear(&error);
    knowledge_base_free(base);
    return is_valid;
}

/* A fault in a file that is not an operand becomes a warning. */
static bool excuse(const struct loading *outer, const struct file_request *request,
                   struct error *error)
{
    source_warn(outer->source, request->at, "%s is not loaded: %s", request->name, error->message);
    error_clear(error);
    return true;
}

/* `request` is NULL for an operand. */
static bool load_source(const struct loading *loading, const struct file_request *request,
                        struct error *error)
{
    struct knowledge_base *base = loading->base;
    struct source *source = loading->source;
    bool is_rows = datalog_may_hold_rows(source) && !is_valid_prolog(loading);
    enum notation notation = is_rows ? NOTATION_PROLOG : notation_of(base, source);
    if (is_rows || notation == NOTATION_TPTP) {
        return (is_rows ? datalog_load(base, source, error) : tptp_load(base, source, error)) ||
               (request && excuse(loading->outer, request, error));
    }
    bool loaded = prolog_load(loading, error);
    if (loaded && notation != NOTATION_PROLOG) {
        tptp_load_too(base, source, notation == NOTATION_BOTH);
    }
    return loaded;
}

static bool is_file(const struct input_file *file, const struct stat *status)
{
    return file->inode == status->st_ino && file->device == status->st_dev;
}

/* The first of the names that the file has had. */
static struct input_file *find_file(const struct knowledge_base *base, const struct stat *status)
{
    struct input_file *file;
    for (size_t i = 0; (file = knowledge_base_file(base, i)) && !is_file(file, status); i++) {
    }
    return file;
}

static bool is_ordinary(const char *path, struct stat *status)
{
    return strcmp(path, "-") != 0 && stat(path, status) == 0 && S_ISREG(status->st_mode);
}

static struct input_file *note_file(struct knowledge_base *base, const char *path)
{
    struct input_file *file = knowledge_base_note_file(base, source_name_of(path));
    struct stat status;
    if (is_ordinary(path, &status)) {
        file->device = status.st_dev;
        file->inode = status.st_ino;
    }
    return file;
}

/* `outer` and `request` are NULL in an operand's own turn. */
static bool load_path(struct knowledge_base *base, const char *path, const struct loading *outer,
                      const struct file_request *request, struct error *error)
{
    struct source source;
    bool loaded = source_open_input(&source, base, path, error);
    if (loaded) {
        struct loading loading = {base, &source, note_file(base, path), outer, load_named};
        loading.file->is_loaded = true;
        loading.file->was_loaded_early = outer != NULL;
        loading.file->module = outer ? outer->file->module : NULL;
        loaded = load_source(&loading, request, error);
    } else if (request) {
        loaded = excuse(outer, request, error);
    }
    source_close(&source);
    return loaded;
}

/* Beside the file that names it. A stream has no folder, so the current one stands in. */
static bool find_path(const struct loading *outer, const char *name, text_buffer *path,
                      struct stat *status)
{
    static const char *const endings[] = {".pl", ".prolog", "", ".pl.gz", ".prolog.gz", ".gz"};
    const char *beside = outer->file->name;
    bool has_folder = *name != '/' && outer->file->inode != 0 && strcmp(beside, "/dev/stdin") != 0;
    int folder = has_folder ? (int)(basename(beside) - beside) : 0;
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        path->count = 0;
        text_format(path, "%.*s%s%s", folder, beside, name, endings[i]);
        if (is_ordinary(text_terminate(path), status)) {
            return true;
        }
    }
    path->count = (size_t)folder;
    text_append_string(path, name);
    text_terminate(path);
    return false;
}

/* Why the file cannot be loaded from here, or NULL. */
static const char *check_nesting(const struct loading *outer, const struct stat *status)
{
    for (unsigned depth = 0; outer; outer = outer->outer) {
        if (is_file(outer->file, status)) {
            return "it includes itself";
        }
        if (++depth == MAX_LOAD_DEPTH) {
            return "files are nested over the limit of 200 deep";
        }
    }
    return NULL;
}

static bool load_found(const struct loading *outer, struct file_request *request, const char *path,
                       const struct stat *status, struct error *error)
{
    const struct input_file *known = find_file(outer->base, status);
    bool is_operand = known && known->is_operand;
    if (known && known->is_loaded && (is_operand || !request->is_include)) {
        request->found = known;
        return true;
    }
    const char *problem = check_nesting(outer, status);
    if (problem) {
        source_warn(outer->source, request->at, "%s is not loaded: %s", path, problem);
        return true;
    }
    bool loaded = load_path(outer->base, known ? known->name : path, outer,
                            is_operand ? NULL : request, error);
    request->found = find_file(outer->base, status);
    return loaded;
}

static bool load_named(const struct loading *outer, struct file_request *request,
                       struct error *error)
{
    text_buffer path = {0};
    struct stat status;
    bool ok = true;
    if (find_path(outer, request->name, &path, &status)) {
        ok = load_found(outer, request, path.items, &status, error);
    } else {
        source_warn(outer->source, request->at,
                    "%s is not loaded: there is no file %s, with or without .pl", request->name,
                    path.items);
    }
    VECTOR_FREE(path);
    return ok;
}

bool knowledge_base_load_file(struct knowledge_base *base, const char *path, struct error *error)
{
    struct stat status;
    struct input_file *known = is_ordinary(path, &status) ? find_file(base, &status) : NULL;
    if (known && known->was_loaded_early) {
        known->was_loaded_early = false;
        known->is_operand = true;
        return true;
    }
    note_file(base, path)->is_operand = true;
    return load_path(base, path, NULL, NULL, error);
}

bool knowledge_base_load_files(struct knowledge_base *base, const string_vector *paths,
                               struct error *error)
{
    /* A directive may come to one of them first. */
    for (size_t i = 0; i < paths->count; i++) {
        struct stat status;
        if (is_ordinary(paths->items[i], &status) && !find_file(base, &status)) {
            note_file(base, paths->items[i])->is_operand = true;
        }
    }
    bool ok = true;
    for (size_t i = 0; ok && i < paths->count; i++) {
        ok = knowledge_base_load_file(base, paths->items[i], error);
    }
    return ok;
}

bool knowledge_base_load_text(struct knowledge_base *base, const char *name, const char *text,
                              struct error *error)
{
    struct source source;
    struct loading loading = {base, &source, knowledge_base_note_file(base, name), NULL,
                              load_named};
    loading.file->is_operand = true;
    bool loaded = source_open_text(&source, name, text, knowledge_base_warnings(base), error) &&
                  load_source(&loading, NULL, error);
    source_close(&source);
    return loaded;
}
