#include "sim/sweep/job_inputs.h"

#include "models/support/output_file.h"
#include "sim/sweep/grid.h"

/* The member of the list that has this path, or NULL. */
static json_t *find_path(const json_t *list, const json_t *path)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        if (json_equal(json_object_get(json_array_get(list, i), "path"), path)) {
            return json_array_get(list, i);
        }
    }
    return NULL;
}

/* The member that is the same file as `input`, by whatever path; or NULL. */
static const json_t *find_input(const json_t *list, const json_t *input)
{
    const json_t *found = find_path(list, json_object_get(input, "path"));
    text_buffer path = {0};
    text_buffer other = {0};
    append_stored(&path, json_object_get(input, "path"));
    for (size_t i = 0; !found && i < json_array_size(list); i++) {
        other.count = 0;
        append_stored(&other, json_object_get(json_array_get(list, i), "path"));
        found = is_same_file(path.items, other.items) ? json_array_get(list, i) : NULL;
    }
    VECTOR_FREE(path);
    VECTOR_FREE(other);
    return found;
}

static json_t *varied_inputs(const json_t *job, const json_t *path)
{
    return json_object_get(find_path(json_object_get(job, "varied_files"), path), "inputs");
}

json_t *job_inputs(json_t *job, const char *varied_file)
{
    if (!varied_file) {
        return json_object_get(job, "inputs");
    }
    if (!json_object_get(job, "varied_files")) {
        json_object_set_new(job, "varied_files", json_array());
    }
    json_t *varied = json_pack("{sos[]}", "path", stored_text(varied_file), "inputs");
    json_array_append_new(json_object_get(job, "varied_files"), varied);
    return json_object_get(varied, "inputs");
}

bool inputs_add(json_t *inputs, const char *path, struct error *error)
{
    struct digest digest;
    if (!digest_of_file(path, &digest, error)) {
        return false;
    }
    json_array_append_new(inputs,
                          json_pack("{soss}", "path", stored_text(path), "xxh3", digest.text));
    return true;
}

static bool check_list(const json_t *inputs, struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < json_array_size(inputs); i++) {
        const json_t *input = json_array_get(inputs, i);
        const char *wanted = json_string_value(json_object_get(input, "xxh3"));
        text_buffer path = {0};
        struct digest digest;
        ok = digest_of_file(append_stored(&path, json_object_get(input, "path")), &digest, error) &&
             ((wanted && strcmp(digest.text, wanted) == 0) ||
              error_set(error, STATUS_BAD_INPUT, "%s changed during the sweep", path.items));
        VECTOR_FREE(path);
    }
    return ok;
}

bool job_check_inputs(const json_t *job, const char *point, struct error *error)
{
    char *file = point_input(point);
    json_t *path = file ? stored_text(file) : NULL;
    bool ok = check_list(json_object_get(job, "inputs"), error) &&
              check_list(varied_inputs(job, path), error);
    json_decref(path);
    free(file);
    return ok;
}

static bool differ(text_buffer *difference, const json_t *input, const char *how)
{
    append_stored(difference, json_object_get(input, "path"));
    text_append_string(difference, how);
    return true;
}

static bool lists_differ(const json_t *inputs, const json_t *old, bool old_is_whole,
                         text_buffer *difference)
{
    for (size_t i = 0; i < json_array_size(inputs); i++) {
        const json_t *input = json_array_get(inputs, i);
        const json_t *before = find_input(old, input);
        if (before ? !json_equal(json_object_get(input, "xxh3"), json_object_get(before, "xxh3"))
                   : old_is_whole) {
            return differ(difference, input, before ? " has changed" : " was not read before");
        }
    }
    for (size_t i = 0; i < json_array_size(old); i++) {
        if (!find_input(inputs, json_array_get(old, i))) {
            return differ(difference, json_array_get(old, i), " is no longer read");
        }
    }
    return false;
}

bool job_inputs_differ(const json_t *job, const json_t *old, text_buffer *difference)
{
    const json_t *varied = json_object_get(job, "varied_files");
    if (!varied != !json_object_get(old, "varied_files")) {
        text_append_string(difference, "only one of them has --vary " FILE_KEY);
        return true;
    }
    for (size_t i = 0; i < json_array_size(varied); i++) {
        const json_t *file = json_array_get(varied, i);
        const json_t *before = varied_inputs(old, json_object_get(file, "path"));
        if (before && lists_differ(json_object_get(file, "inputs"), before, true, difference)) {
            return true;
        }
    }
    return lists_differ(json_object_get(job, "inputs"), json_object_get(old, "inputs"),
                        json_is_true(json_object_get(old, "follows_loads")), difference);
}

bool job_adopt_inputs(json_t *old, const json_t *job)
{
    bool has_changed = !json_is_true(json_object_get(old, "follows_loads"));
    json_object_set_new(old, "follows_loads", json_true());
    const json_t *inputs = json_object_get(job, "inputs");
    for (size_t i = 0; i < json_array_size(inputs); i++) {
        json_t *input = json_array_get(inputs, i);
        if (!find_input(json_object_get(old, "inputs"), input)) {
            text_buffer path = {0};
            fprintf(stderr,
                    "warning: the release that began this sweep did not load %s, so its points ran "
                    "without it; --restart runs them again\n",
                    append_stored(&path, json_object_get(input, "path")));
            VECTOR_FREE(path);
            json_array_append(json_object_get(old, "inputs"), input);
        }
    }
    const json_t *varied = json_object_get(job, "varied_files");
    for (size_t i = 0; i < json_array_size(varied); i++) {
        json_t *file = json_array_get(varied, i);
        if (!varied_inputs(old, json_object_get(file, "path"))) {
            json_array_append(json_object_get(old, "varied_files"), file);
            has_changed = true;
        }
    }
    return has_changed;
}
