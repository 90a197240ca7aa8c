/* Turns VCD lines into an FST file, with the GTKWave library that Verilator ships. A Verilated
 * model writes only one of the two formats, and this spares building each model twice. */
#ifndef KBSIM_OUTPUT_FST_WRITER_H
#define KBSIM_OUTPUT_FST_WRITER_H

#include <stdio.h>

struct fst_writer;

/* NULL, with errno set, if its scratch file in $TMPDIR cannot be made. */
struct fst_writer *fst_writer_new(void);

/* These return 0 or an errno value. Finishing frees the writer; `to` may be NULL. */
int fst_writer_take(struct fst_writer *writer, const char *line);
int fst_writer_finish(struct fst_writer *writer, FILE *to);

#endif
