/* All the parameters together. `kbsim config`, the statistics and the reference page all come from
 * here. */
#ifndef KBSIM_SIM_SESSION_PARAMETERS_H
#define KBSIM_SIM_SESSION_PARAMETERS_H

#include "sim/session/engine_table.h"

#define SECTION_FIELD(name) struct name##_parameters name;
struct parameters {
    EACH_SECTION(SECTION_FIELD)
};

/* It points into `parameters`. */
struct sections parameters_sections(const struct parameters *parameters);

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

void statistics_add_config(json_t *object, const struct parameters *parameters);

#endif
