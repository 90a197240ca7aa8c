/* Narrows a VCD stream to some scopes. A scope is named by its instance name, or by any run of
 * names along its path joined by dots. Everything below it is kept, and so is the top's clock. */
#ifndef KBSIM_SIM_OBSERVE_VCD_FILTER_H
#define KBSIM_SIM_OBSERVE_VCD_FILTER_H

#include "models/support/allocate.h"
#include "models/support/error.h"

typedef void line_writer(void *context, const char *line);

struct vcd_filter;

/* `scopes` is separated by commas. With NULL, every line passes. */
struct vcd_filter *vcd_filter_new(const char *scopes, line_writer *write, void *context);
void vcd_filter_free(struct vcd_filter *filter);

/* False for a variable or a change that is left out. */
bool vcd_filter_take(struct vcd_filter *filter, const char *line);

/* False once the header has passed, if a scope matched nothing. */
bool vcd_filter_check(const struct vcd_filter *filter, struct error *error);

#endif
