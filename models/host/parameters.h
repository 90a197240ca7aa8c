/* Every machine parameter, declared once. `kbsim config`, the statistics and the reference page
 * all come from the tables that parameters.c lists. */
#ifndef KBSIM_HOST_PARAMETERS_H
#define KBSIM_HOST_PARAMETERS_H

#include "clare/parameters.h"
#include "host/parameter.h"
#include "index/parameters.h"
#include "support/error.h"

enum topology {
    TOPOLOGY_RING,
    TOPOLOGY_NETWORK,
};

enum {
    MAX_ENGINES = 8,
    MAX_DISKS = 8,
};

enum disk_model {
    DISK_EAGLE,
    DISK_MICROPOLIS,
    DISK_NONE,
};

/* The tables give each field's meaning. A choice is held as its index. */
struct parameters {
    struct {
        uint32_t order, elements, engines, topology, clock_ns;
        uint32_t sort_stages, stack_words, string_words;
    } ue;
    struct {
        uint32_t megabytes, ports, page_words, word_ns;
    } memory;
    struct {
        uint32_t model, count, eagle_track_seek_us, eagle_full_seek_us, micropolis_full_seek_us;
    } disk;
    struct {
        uint32_t instruction_ns, goal_instructions, job_instructions, page_instructions;
        uint32_t symbol_instructions;
    } cp;
    struct {
        uint32_t max_rounds, max_symbols;
    } solve;
    struct {
        uint32_t lockstep, watchdog_cycles, power_up_seed;
    } sim;
    struct index_parameters index;
    struct clare_parameters clare;
    struct tue_parameters tue;
    struct fs1_parameters fs1;
    struct generate_parameters generate;
};

extern const struct parameter machine_parameters[];

/* The first parameter for NULL, and NULL after the last. */
const struct parameter *parameter_after(const struct parameter *parameter);

enum {
    PARAMETER_TEXT_SIZE = 96
};

struct parameters parameters_default(void);
uint32_t parameter_value(const struct parameter *parameter, const struct parameters *parameters);

/* `place` starts the message if the key is unknown or the value is out of range. */
bool parameters_set(struct parameters *parameters, const char *key, const char *value,
                    const char *place, struct error *error);

void parameter_value_text(const struct parameter *parameter, const struct parameters *parameters,
                          char text[PARAMETER_TEXT_SIZE]);

/* Such as "1 to 8 elements" or "level, family". */
void parameter_range_text(const struct parameter *parameter, char text[PARAMETER_TEXT_SIZE]);

#endif
