/* kbsim asm: assembles FS2 microcode and lists it. */
#ifndef KBSIM_CLI_ASM_COMMAND_H
#define KBSIM_CLI_ASM_COMMAND_H

#include "cli/options.h"

bool asm_command(const struct options *options, struct error *error);

#endif
