/* The stops that each of the seven operations uses, cycle by cycle, from section 3.3. They say
 * which signals to watch; the times come from the simulation. */
#ifndef KBSIM_SIM_CLARE_TUE_ROUTES_H
#define KBSIM_SIM_CLARE_TUE_ROUTES_H

#include "firmware/microinstruction.h"

enum route {
    ROUTE_DATABASE,
    ROUTE_QUERY,
    ROUTE_RESULT,
    ROUTES,
};

enum {
    MAX_ROUTE_STOPS = 4
};

struct route_stops {
    uint32_t count; /* 0 if the route stays as an earlier cycle set it */
    uint32_t stops[MAX_ROUTE_STOPS];
};

extern const struct route_stops tue_routes[CLARE_OPERATIONS][MAX_OPERATION_CYCLES][ROUTES];
extern const char *const route_names[ROUTES];
extern const char *const stop_names[CLARE_STOPS];

#endif
