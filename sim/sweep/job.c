#include "sim/sweep/job.h"

#include "sim/sweep/grid.h"

/* The job holds each under the option's name. */
static const char *const valued_options[] = {"query", "queries", "microcode"};

static json_t *changed_parameters(const struct parameters *parameters)
{
    json_t *settings = json_object();
    for (const struct parameter *next = parameter_after(NULL); next; next = parameter_after(next)) {
        if (parameter_value(next, parameters) != next->standard) {
            char value[PARAMETER_TEXT_SIZE];
            parameter_value_text(next, parameters, value);
            json_object_set_new(settings, next->key, json_string(value));
        }
    }
    return settings;
}

json_t *job_new(const struct job_arguments *arguments)
{
    json_t *files = json_array();
    for (size_t i = 0; i < arguments->files->count; i++) {
        json_array_append_new(files, stored_text(arguments->files->items[i]));
    }
    json_t *job = json_pack("{sssosbsos[]}", "command", arguments->command, "files", files, "check",
                            arguments->is_checked, "parameters",
                            changed_parameters(arguments->parameters), "inputs");
    const char *values[COUNT_OF(valued_options)] = {arguments->query, arguments->queries_file,
                                                    arguments->microcode};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i]) {
            json_object_set_new(job, valued_options[i], stored_text(values[i]));
        }
    }
    return job;
}

bool job_add_input(json_t *job, const char *path, struct error *error)
{
    struct digest digest;
    if (!digest_of_file(path, &digest, error)) {
        return false;
    }
    json_array_append_new(json_object_get(job, "inputs"),
                          json_pack("{soss}", "path", stored_text(path), "xxh3", digest.text));
    return true;
}

bool job_check_inputs(const json_t *job, struct error *error)
{
    const json_t *inputs = json_object_get(job, "inputs");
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

static bool inputs_differ(const json_t *inputs, const json_t *old, text_buffer *difference)
{
    for (size_t i = 0; i < json_array_size(inputs); i++) {
        if (!json_equal(json_array_get(inputs, i), json_array_get(old, i))) {
            append_stored(difference, json_object_get(json_array_get(inputs, i), "path"));
            text_append_string(difference, " has changed");
            return true;
        }
    }
    return false;
}

bool job_differs(const json_t *job, const json_t *old, text_buffer *difference)
{
    static const char *const parts[][2] = {
        {"command", "the command differs"},
        {"files", "the files differ"},
        {"query", "--query differs"},
        {"queries", "--queries differs"},
        {"microcode", "--microcode differs"},
        {"check", "--no-check differs"},
        {"parameters", "the parameters from --set and --config differ"},
    };
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        const json_t *part = json_object_get(job, parts[i][0]);
        const json_t *old_part = json_object_get(old, parts[i][0]);
        if ((part || old_part) && !json_equal(part, old_part)) {
            text_append_string(difference, parts[i][1]);
            return true;
        }
    }
    return inputs_differ(json_object_get(job, "inputs"), json_object_get(old, "inputs"),
                         difference);
}

/* One word: the prefix, and then the stored text. */
static void add_stored(word_list *words, const char *prefix, const json_t *stored)
{
    text_buffer text = {0};
    words_add(words, "%s%s", prefix, append_stored(&text, stored));
    VECTOR_FREE(text);
}

word_list job_command(const json_t *job, const char *point)
{
    word_list words = {0};
    words_add(&words, OWN_PROGRAM);
    add_stored(&words, "", json_object_get(job, "command"));
    words_add(&words, "--count");
    words_add(&words, "--stats=-");
    if (json_is_false(json_object_get(job, "check"))) {
        words_add(&words, "--no-check");
    }
    for (size_t i = 0; i < COUNT_OF(valued_options); i++) {
        if (json_object_get(job, valued_options[i])) {
            words_add(&words, "--%s", valued_options[i]);
            add_stored(&words, "", json_object_get(job, valued_options[i]));
        }
    }
    const char *key;
    json_t *value;
    json_object_foreach(json_object_get(job, "parameters"), key, value)
    {
        words_add(&words, "--set=%s=%s", key, json_string_value(value));
    }
    for (int length; *point; point += length + (point[length] == ' ')) {
        length = (int)strcspn(point, " ");
        bool is_engine = strncmp(point, ENGINE_KEY "=", sizeof ENGINE_KEY) == 0;
        words_add(&words, "--%s%.*s", is_engine ? "" : "set=", length, point);
    }
    words_add(&words, "--");
    const json_t *files = json_object_get(job, "files");
    for (size_t i = 0; i < json_array_size(files); i++) {
        add_stored(&words, "", json_array_get(files, i));
    }
    return words;
}
