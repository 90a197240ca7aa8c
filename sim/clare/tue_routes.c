#include "sim/clare/tue_routes.h"

const char *const route_names[ROUTES] = {"database", "query", "result"};

const char *const stop_names[CLARE_STOPS] = {
    [CLARE_STOP_BUFFER] = "Double Buffer",
    [CLARE_STOP_SEL1] = "Sel1",
    [CLARE_STOP_SEL2] = "Sel2",
    [CLARE_STOP_SEL3] = "Sel3",
    [CLARE_STOP_SEL4] = "Sel4",
    [CLARE_STOP_SEL5] = "Sel5",
    [CLARE_STOP_SEL6] = "Sel6",
    [CLARE_STOP_REG1_IN] = "Reg1 in",
    [CLARE_STOP_REG1] = "Reg1 out",
    [CLARE_STOP_REG3] = "Reg3",
    [CLARE_STOP_QUERY_READ] = "Query Memory",
    [CLARE_STOP_QUERY_WRITE] = "Query Memory write",
    [CLARE_STOP_PORT_A] = "DB Memory A",
    [CLARE_STOP_PORT_B] = "DB Memory B",
    [CLARE_STOP_DB_WRITE] = "DB Memory write",
    [CLARE_STOP_HIT] = "HIT",
};

#define AT(name) CLARE_STOP_##name
#define STOPS(...)                                                                                 \
    {                                                                                              \
        sizeof((uint32_t[]){__VA_ARGS__}) / sizeof(uint32_t),                                      \
        {                                                                                          \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }

#define BUFFER_TO_COMPARATOR STOPS(AT(BUFFER), AT(SEL1))
#define QUERY_TO_COMPARATOR STOPS(AT(SEL6), AT(QUERY_READ), AT(SEL3))
#define QUERY_TO_PORT_A STOPS(AT(SEL6), AT(QUERY_READ), AT(SEL3), AT(SEL2))
#define PORT_A_TO_COMPARATOR STOPS(AT(PORT_A), AT(SEL3))
#define COMPARISON STOPS(AT(HIT))

const struct route_stops tue_routes[CLARE_OPERATIONS][MAX_OPERATION_CYCLES][ROUTES] = {
    [MATCH] = {{BUFFER_TO_COMPARATOR, QUERY_TO_COMPARATOR, COMPARISON}},
    [DB_STORE] = {{STOPS(AT(BUFFER), AT(SEL1), AT(SEL2)), STOPS(AT(SEL6), AT(QUERY_READ), AT(REG3)),
                   STOPS(AT(DB_WRITE))}},
    [QUERY_STORE] = {{STOPS(AT(BUFFER), AT(SEL1), AT(SEL5), AT(SEL4)), STOPS(AT(SEL6)),
                      STOPS(AT(QUERY_WRITE))}},
    [DB_FETCH] = {{STOPS(AT(BUFFER), AT(PORT_B), AT(SEL1)), QUERY_TO_COMPARATOR, COMPARISON}},
    [QUERY_FETCH] = {{BUFFER_TO_COMPARATOR, QUERY_TO_PORT_A},
                     {[ROUTE_QUERY] = PORT_A_TO_COMPARATOR, COMPARISON}},
    [DB_CROSS_BOUND_FETCH] = {{STOPS(AT(BUFFER), AT(PORT_B), AT(REG1_IN)), QUERY_TO_COMPARATOR},
                              {STOPS(AT(REG1), AT(PORT_B), AT(SEL1)), [ROUTE_RESULT] = COMPARISON}},
    [QUERY_CROSS_BOUND_FETCH] = {{BUFFER_TO_COMPARATOR, QUERY_TO_PORT_A},
                                 {[ROUTE_QUERY] = STOPS(AT(PORT_A), AT(SEL3), AT(SEL2))},
                                 {[ROUTE_QUERY] = PORT_A_TO_COMPARATOR, COMPARISON}},
};
