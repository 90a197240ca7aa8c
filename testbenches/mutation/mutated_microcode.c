/* Linked in with --wrap, it puts the file $MUTATED_TEXT in place of the built-in microprogram named
 * $MUTATED_NAME. kbsim takes it for the real one, and holds it to that level's model. */
#include <string.h>

#include "models/syntax/source.h"

// NOLINTNEXTLINE(bugprone-reserved-identifier): the linker chooses these names
__typeof__(source_open_text) __real_source_open_text, __wrap_source_open_text;

bool __wrap_source_open_text(struct source *source, const char *name, const char *text,
                             FILE *warnings, struct error *error)
{
    const char *mutated = getenv("MUTATED_NAME");
    return mutated && strcmp(name, mutated) == 0
               ? source_open_file(source, getenv("MUTATED_TEXT"), warnings, error)
               : __real_source_open_text(source, name, text, warnings, error);
}
