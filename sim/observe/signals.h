/* A model's signals by name, with their present values, kept from its VCD stream. A name is the
 * instance path and the signal joined by dots, without the range: clare.tue.db_data. */
#ifndef KBSIM_SIM_OBSERVE_SIGNALS_H
#define KBSIM_SIM_OBSERVE_SIGNALS_H

#include "models/support/text.h"
#include "models/term/symbols.h"
#include "sim/observe/vcd_filter.h"
#include "sim/observe/vcd_line.h"

/* One for all the names that a net has. */
struct net {
    char *code; /* in the VCD text */
    uint32_t width;
    uint64_t changes;
    char bits[]; /* the highest first */
};

struct signal {
    const char *name;
    char *range;           /* such as "[31:0]", or "" */
    const struct net *net; /* NULL until the header has declared it */
    bool is_in_file;       /* --trace-scope has kept it */
};

/* Starts as {0}. */
struct signals {
    struct symbols *names;
    VECTOR(struct signal *) by_name;
    VECTOR(struct signal *) all; /* in order of first mention */
    VECTOR(struct net *) nets;   /* by vcd_line's `signal` */
    text_buffer scope;
};

void signals_free(struct signals *signals);

/* Adds the signal if it is not there, so that it can be asked for before the header comes. */
__attribute__((format(printf, 2, 3))) struct signal *signals_find(struct signals *signals,
                                                                  const char *format, ...);

void signals_take(struct signals *signals, struct vcd_line line, bool is_in_file);

/* Every value, as the lines of a VCD file. */
void signals_dump(const struct signals *signals, line_writer *write, void *context);

/* `count` bits, up to 64, from bit `low`. Bits that the signal does not have are 0. */
uint64_t signal_bits(const struct signal *signal, uint32_t low, uint32_t count);

static inline uint32_t signal_value(const struct signal *signal)
{
    return (uint32_t)signal_bits(signal, 0, 32);
}

#endif
