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
    json_t *job =
        json_pack("{sssosbsos[]sb}", "command", arguments->command, "files", files, "check",
                  arguments->is_checked, "parameters", changed_parameters(arguments->parameters),
                  "inputs", "follows_loads", true);
    const char *values[COUNT_OF(valued_options)] = {arguments->query, arguments->queries_file,
                                                    arguments->microcode};
    for (size_t i = 0; i < COUNT_OF(values); i++) {
        if (values[i]) {
            json_object_set_new(job, valued_options[i], stored_text(values[i]));
        }
    }
    return job;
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
    return job_inputs_differ(job, old, difference);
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
    char *varied_file = point_input(point);
    for (int length; *point; point += length + (point[length] == ' ')) {
        length = (int)strcspn(point, " ");
        bool is_engine = strncmp(point, ENGINE_KEY "=", sizeof ENGINE_KEY) == 0;
        if (strncmp(point, FILE_KEY "=", sizeof FILE_KEY) != 0) {
            words_add(&words, "--%s%.*s", is_engine ? "" : "set=", length, point);
        }
    }
    words_add(&words, "--");
    const json_t *files = json_object_get(job, "files");
    for (size_t i = 0; i < json_array_size(files); i++) {
        add_stored(&words, "", json_array_get(files, i));
    }
    if (varied_file) {
        words_add(&words, "%s", varied_file);
    }
    free(varied_file);
    return words;
}
