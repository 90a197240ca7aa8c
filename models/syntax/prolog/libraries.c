#include "models/syntax/prolog/libraries.h"

#include <string.h>

static const struct {
    const char *library;
    struct operator_row row;
} exports[] = {
    {"clpfd", {760, "yfx", "#<==>"}},
    {"clpfd", {750, "xfy", "#==>"}},
    {"clpfd", {750, "yfx", "#<=="}},
    {"clpfd", {740, "yfx", "#\\/"}},
    {"clpfd", {730, "yfx", "#\\"}},
    {"clpfd", {720, "yfx", "#/\\"}},
    {"clpfd", {710, "fy", "#\\"}},
    {"clpfd", {700, "xfx", "#> #< #>= #=< #= #\\= in ins in_set"}},
    {"clpfd", {450, "xfx", ".."}},
    {"clpb", {300, "fy", "~"}},
    {"clpb", {500, "yfx", "#"}},
    {"chr", {1200, "xfx", "@"}},
    {"chr", {1190, "xfx", "pragma"}},
    {"chr", {1180, "xfx", "==> <=>"}},
    {"chr", {1150, "fx", "chr_constraint chr_declaration chr_preprocessor chr_type"}},
    {"chr", {1150, "fx", "constraints handler rules ?"}},
    {"chr", {1130, "xfx", "--->"}},
    {"chr", {1100, "xfx", "\\"}},
    {"chr", {500, "yfx", "#"}},
    {"bounds", {760, "yfx", "#<=>"}},
    {"bounds", {750, "xfy", "#=>"}},
    {"bounds", {750, "yfx", "#<="}},
    {"bounds", {740, "yfx", "#\\/"}},
    {"bounds", {730, "yfx", "#\\"}},
    {"bounds", {720, "yfx", "#/\\"}},
    {"bounds", {710, "fy", "#\\"}},
    {"bounds", {700, "xfx", "#> #< #>= #=< #= #\\= in"}},
    {"bounds", {550, "xfx", ".."}},
    {"coinduction", {1150, "fx", "coinductive"}},
    {"html_write", {1150, "fx", "html_meta"}},
    {"http_server", {1150, "fx", "html_meta"}},
    {"json_convert", {1150, "fx", "json_object"}},
    {"persistency", {1150, "fx", "persistent"}},
    {"rdf11", {1150, "fx", "rdf_meta"}},
    {"rdf11", {650, "xfx", "^^"}},
    {"rdf11", {110, "xfx", "@"}},
    {"rdf_db", {1150, "fx", "rdf_meta"}},
    {"rdf_prefixes", {1150, "fx", "rdf_meta"}},
    {"record", {1150, "fx", "record"}},
    {"rewrite_term", {1200, "xfx", "::="}},
    {"tables", {900, "fy", "tnot"}},
    {"wfs", {900, "fy", "tnot"}},
    {"xpath", {400, "fx", "/ //"}},
    {"xpath", {200, "fy", "@"}},
};

void library_operators(const char *library, operator_list *list)
{
    for (size_t i = 0; i < COUNT_OF(exports); i++) {
        if (strcmp(exports[i].library, basename(library)) == 0) {
            operator_row_append(exports[i].row, list);
        }
    }
}

const char *library_of_operator(const char *name, size_t length)
{
    const char *library = NULL;
    operator_list list = {0};
    for (size_t i = 0; !library && i < COUNT_OF(exports); i++) {
        operator_row_append(exports[i].row, &list);
        while (list.count > 0) {
            struct operator_definition next = VECTOR_POP(list);
            if (next.length == length && memcmp(next.name, name, length) == 0) {
                library = exports[i].library;
            }
        }
    }
    VECTOR_FREE(list);
    return library;
}
