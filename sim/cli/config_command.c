#include "sim/cli/command.h"

#include "sim/cli/config_file.h"

bool config_command(const struct options *options, struct error *error)
{
    if (options->operands.count > 0) {
        return error_set(error, STATUS_BAD_INPUT,
                         "config takes no operand; to read %s, use --config",
                         options->operands.items[0]);
    }
    config_file_write(&options->parameters, options->preset, stdout);
    return true;
}
