#include "reproduce/clare_reproductions.h"

const struct reproduction clare_reproductions[] = {
    {"table1", "Wong and Williams, Table 1: the times of FS2's operations",
     "The seven operations take from 95 to 235 ns.", true, reproduce_table1},
    {"levels", "Wong and Williams, section 2.2: false drops at the five levels of matching",
     "Five levels of matching are described, and FS2 uses the third. No figures are given.", false,
     reproduce_levels},
    {"fs2-rate", "Wong and Williams, section 4: does FS2 outrun the disk?",
     "FS2 filters 4.25 MB/s at worst, and so outruns a disk of about 2 MB/s.", false,
     reproduce_fs2_rate},
    {"false-drops", "Wong and Williams, section 2.1: the three sources of FS1's false drops",
     "FS1 has false drops from shared variables, which retrieve a whole predicate, from truncation "
     "at 12 arguments, and from non-unique encoding.",
     false, reproduce_false_drops},
    {"modes", "Wong and Williams, section 2.2: the server's four search modes",
     "The server chooses among four search modes. No times are given.", false, reproduce_modes},
    {0},
};
