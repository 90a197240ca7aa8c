#include "sim/cli/input_statistics.h"

#include <sys/stat.h>

#include "models/syntax/source.h"
#include "sim/observe/statistics.h"
#include "sim/sweep/stored_text.h"

static void add_input(json_t *inputs, const char *name, json_t *size, json_t *digest)
{
    json_array_append_new(
        inputs, json_pack("{sososo}", "path", stored_text(name), "size", size, "digest", digest));
}

/* For a file that the base does not know of. A stream cannot be read a second time. */
static void read_again(json_t *inputs, const char *path)
{
    struct stat status;
    struct digest digest;
    struct error error = {0};
    if (strcmp(path, "-") != 0 && stat(path, &status) == 0 && S_ISREG(status.st_mode) &&
        digest_of_file(path, &digest, &error)) {
        add_input(inputs, path, json_integer(status.st_size), json_string(digest.text));
    } else {
        add_input(inputs, source_name_of(path), json_null(), json_null());
    }
    error_clear(&error);
}

void statistics_add_inputs(json_t *object, const struct options *options,
                           const struct knowledge_base *base)
{
    json_t *inputs = json_array();
    for (size_t i = 0; base && knowledge_base_file(base, i); i++) {
        const struct input_file *file = knowledge_base_file(base, i);
        add_input(inputs, file->name, json_integer((json_int_t)file->size),
                  json_string(digest_from_hash(file->digest).text));
    }
    for (size_t i = 0; i < options->config_files.count; i++) {
        read_again(inputs, options->config_files.items[i]);
    }
    if (options->microcode) {
        read_again(inputs, options->microcode);
    }
    json_object_set_new(object, "version", json_string(KBSIM_VERSION));
    json_object_set_new(object, "inputs", inputs);
}
