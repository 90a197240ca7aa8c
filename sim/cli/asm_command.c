#include "sim/cli/command.h"

#include "firmware/microprogram.h"
#include "sim/cli/outputs.h"

bool asm_command(const struct options *options, struct error *error)
{
    if (options->operands.count != 1) {
        return error_set(error, STATUS_BAD_INPUT,
                         "asm needs one file of microcode, or - for standard input");
    }
    struct outputs outputs;
    outputs_begin(&outputs, options);
    struct source source;
    struct microprogram *program = NULL;
    if (source_open_file(&source, options->operands.items[0], stderr, error)) {
        program = microprogram_assemble(&source, error);
    }
    if (program) {
        microprogram_list(program, &source, &outputs.text);
    }
    bool ok = program && outputs_print(&outputs, error);
    microprogram_free(program);
    source_close(&source);
    return outputs_close(&outputs, error) && ok;
}
