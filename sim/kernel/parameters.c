#include "sim/kernel/parameters.h"

const struct parameter sim_parameter_table[] = {
    {CHOICE(sim, lockstep, 0, switch_names), SIMULATOR,
     .meaning = "Meet the SystemC kernel on every clock: slower, with the same results"},
    {NUMBER(sim, watchdog_cycles, 10000000, 1, UINT32_MAX, "cycles"), SIMULATOR,
     .meaning = "The engine has hung after this long with no word in or out and no pair settled"},
    {NUMBER(sim, power_up_seed, 0, 0, INT32_MAX, "as a seed"), SIMULATOR,
     .meaning =
         "Unless 0, registers and memories start with random values: the results are the same"},
    {NUMBER(sim, threads, 0, 0, 256, "threads"), SIMULATOR,
     .meaning = "The most that run engines at once, with the same results; 0 is one for each core"},
    {0},
};
