#include "sim/cli/command.h"

#include <errno.h>

#include "models/clare/generator.h"
#include "models/support/output_file.h"

bool generate_command(const struct options *options, struct error *error)
{
    if (options->operands.count > 0) {
        return error_set(error, STATUS_BAD_INPUT,
                         "generate takes no operand, such as '%s'; it writes to standard output, "
                         "and --set generate.facts=N sets a size",
                         options->operands.items[0]);
    }
    return generate_knowledge_base(&options->parameters.generate, stdout) ||
           cannot_write("standard output", errno, error);
}
