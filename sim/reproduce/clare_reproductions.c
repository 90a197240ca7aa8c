#include "reproduce/clare_reproductions.h"

const struct reproduction clare_reproductions[] = {
    {"table1", "Wong and Williams, Table 1: the times of FS2's operations", true, reproduce_table1},
    {"levels", "Wong and Williams, section 2.2: false drops at the five levels of matching", false,
     reproduce_levels},
    {"fs2-rate", "Wong and Williams, section 4: does FS2 outrun the disk?", false,
     reproduce_fs2_rate},
    {"false-drops", "Wong and Williams, section 2.1: the three sources of FS1's false drops", false,
     reproduce_false_drops},
    {"modes", "Wong and Williams, section 2.2: the server's four search modes", false,
     reproduce_modes},
    {0},
};
