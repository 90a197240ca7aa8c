/* The assembler, and the listing of what it takes. */
#include "firmware/microprogram.h"
#include "testbenches/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    const char *path = file_of(bytes, length);
    struct error error = {0};
    struct source source;
    struct microprogram *program = source_open_file(&source, path, nowhere(), &error)
                                       ? microprogram_assemble(&source, &error)
                                       : NULL;
    if (outcome(program != NULL, &error, path) && program) {
        text_buffer listing = {0};
        microprogram_list(program, &source, &listing);
        require(program->count > 0 && program->count <= CLARE_STORE_WORDS &&
                    !microinstruction_can_continue(program->words[program->count - 1]),
                "the program can run off its end", text_terminate(&listing));
        VECTOR_FREE(listing);
    }
    microprogram_free(program);
    source_close(&source);
    return 0;
}
