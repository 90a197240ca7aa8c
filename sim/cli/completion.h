/* kbsim --complete WORD...: what the shell may offer for the last word of a command line. */
#ifndef KBSIM_SIM_CLI_COMPLETION_H
#define KBSIM_SIM_CLI_COMPLETION_H

/* Prints `files` if the word names a file; otherwise `words`, and then one on each line. Bash takes
 * `=` for the end of a word, so a word is printed from after its last one. */
void complete(int count, char **words);

#endif
