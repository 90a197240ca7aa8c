/* Configuration files. What is read must be written as a file that reads the same. */
#include <string.h>

#include "sim/cli/config_file.h"
#include "testbenches/fuzz/fuzz.h"

static char *written(const struct parameters *parameters, size_t *length)
{
    char *text = NULL;
    FILE *stream = open_memstream(&text, length);
    config_file_write(parameters, NULL, stream);
    fclose(stream);
    return text;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    const char *path = file_of(bytes, length);
    struct parameters parameters = parameters_default();
    struct error error = {0};
    if (outcome(config_file_read(path, &parameters, &error), &error, path)) {
        char *first = written(&parameters, &length);
        parameters = parameters_default();
        require(config_file_read(file_of((uint8_t *)first, length), &parameters, &error),
                "it cannot read what it wrote", error.message);
        char *second = written(&parameters, &length);
        require(strcmp(first, second) == 0, "it reads back as other values", second);
        free(first);
        free(second);
    }
    return 0;
}
