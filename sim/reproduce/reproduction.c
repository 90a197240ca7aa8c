#include "reproduce/reproduction.h"

#include "reproduce/clare_reproductions.h"
#include "reproduce/morita_reproductions.h"
#include "reproduce/software_reproductions.h"

/* Each paper's list ends with a NULL name. */
static const struct reproduction *const papers[] = {morita_reproductions, clare_reproductions,
                                                    software_reproductions};

reproduction_vector all_reproductions(void)
{
    reproduction_vector all = {0};
    for (size_t i = 0; i < COUNT_OF(papers); i++) {
        for (const struct reproduction *next = papers[i]; next->name; next++) {
            VECTOR_PUSH(all, next);
        }
    }
    return all;
}
