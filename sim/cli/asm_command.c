#include <inttypes.h>

#include "sim/cli/command.h"

#include "firmware/microprogram.h"
#include "sim/cli/outputs.h"

static bool write_images(const struct microprogram *program, const char *folder,
                         struct error *error)
{
    struct vectors *images = vectors_open(folder, NULL, error);
    if (!images) {
        return false;
    }
    for (uint32_t address = 0; address < CLARE_STORE_WORDS; address++) {
        vectors_print(images, "control_store.hex", "%016" PRIx64 "\n", program->words[address]);
    }
    for (uint32_t entry = 0; entry < CLARE_MAP_TABLES * CLARE_MAP_ENTRIES; entry++) {
        vectors_print(images, "map_rom.hex", "%03" PRIx32 "\n",
                      program->map[entry / CLARE_MAP_ENTRIES][entry % CLARE_MAP_ENTRIES]);
    }
    return vectors_close(images, true, error);
}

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
    bool ok = program && (!options->vectors || write_images(program, options->vectors, error)) &&
              outputs_print(&outputs, error);
    microprogram_free(program);
    source_close(&source);
    return outputs_close(&outputs, error) && ok;
}
