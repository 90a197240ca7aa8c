/* A file that kbsim writes without being told its name. The first line holds a hash of the rest,
 * and only a file whose hash still fits is ever replaced: any other is someone's own work. */
#ifndef KBSIM_SIM_OBSERVE_SEALED_FILE_H
#define KBSIM_SIM_OBSERVE_SEALED_FILE_H

#include "models/support/error.h"
#include "models/support/text.h"

/* `comment` starts a comment in the file's notation. Leaving a file alone is a warning. */
bool sealed_file_write(const char *path, const char *comment, text_buffer *text,
                       struct error *error);

#endif
