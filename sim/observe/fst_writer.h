/* Turns VCD lines into an FST file, GTKWave's compressed format. A Verilated model writes only one
 * of the two formats, and this spares building each model twice. */
#ifndef KBSIM_SIM_OBSERVE_FST_WRITER_H
#define KBSIM_SIM_OBSERVE_FST_WRITER_H

#include <stdbool.h>
#include <stdio.h>

struct fst_writer;

/* The file's header is written last. So unless `can_rewind`, all is held in memory until then. */
struct fst_writer *fst_writer_new(FILE *to, bool can_rewind);
void fst_writer_free(struct fst_writer *writer);

/* These return 0 or an errno value. */
int fst_writer_take(struct fst_writer *writer, const char *line);
int fst_writer_finish(struct fst_writer *writer);

#endif
