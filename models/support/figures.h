/* Numbers as a report shows them. Each is returned by value, to be used within one printf(). */
#ifndef KBSIM_MODELS_SUPPORT_FIGURES_H
#define KBSIM_MODELS_SUPPORT_FIGURES_H

#include <stdint.h>

enum {
    FIGURE_SIZE = 64
};

struct figure {
    char text[FIGURE_SIZE];
};

/* 1,344,511 */
struct figure figure_count(uint64_t count);
/* 1 answer, 88,813 answers */
struct figure figure_of(uint64_t count, const char *singular);
/* 250 ns, 3.142 ms */
struct figure figure_time(uint64_t time_ns);
/* 0.0042, 0.31, 3.14, 127 */
struct figure figure_ratio(double ratio);
/* 56.6%; 0.0% if the whole is 0 */
struct figure figure_share(uint64_t part, uint64_t whole);

#endif
