#include "models/support/parameter.h"

const char *const switch_names[] = {"off", "on", NULL};
