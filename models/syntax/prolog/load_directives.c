#include "models/syntax/prolog/load_directives.h"

#include "models/syntax/prolog/libraries.h"

static const struct load_goal {
    const char *name;
    uint32_t arity;
    bool lists_imports; /* in its second argument */
    bool exports;       /* what it imports */
} load_goals[] = {
    {.name = "[|]", 2},
    {.name = "consult", 1},
    {.name = "reconsult", 1},
    {.name = "ensure_loaded", 1},
    {.name = "include", 1},
    {.name = "load_files", 1},
    {.name = "load_files", 2},
    {.name = "use_module", 1},
    {.name = "use_module", 2, .lists_imports = true},
    {.name = "autoload", 1},
    {.name = "autoload", 2, .lists_imports = true},
    {.name = "reexport", 1, .exports = true},
    {.name = "reexport", 2, .lists_imports = true, .exports = true},
};

static const struct load_goal *find_load_goal(const struct directive *directive,
                                              const struct cell *goal)
{
    for (size_t i = 0; i < COUNT_OF(load_goals); i++) {
        if (is(directive, goal, load_goals[i].name, load_goals[i].arity)) {
            return &load_goals[i];
        }
    }
    return NULL;
}

bool is_load_goal(const struct directive *directive, const struct cell *goal)
{
    return find_load_goal(directive, goal) != NULL;
}

/* An atom, a string, or such parts joined by `/`. */
static bool spell_path(const struct directive *directive, const struct cell *term,
                       text_buffer *path)
{
    for (const struct cell *cell = term; cell < term_next(term); cell++) {
        if (is(directive, cell, "/", 2)) {
            continue;
        }
        size_t length = 0;
        const char *part = constant_text(directive, cell, SYMBOL_NAME, &length);
        part = part ? part : constant_text(directive, cell, SYMBOL_STRING, &length);
        if (!part || length == 0 || length != strlen(part)) {
            return false;
        }
        text_format(path, "%s%s", path->count > 0 ? "/" : "", part);
    }
    text_terminate(path);
    return true;
}

/* A list of imports brings the operators only if it has op/3 in it. */
static bool imports_operators(const struct directive *directive, const struct cell *goal)
{
    if (!find_load_goal(directive, goal)->lists_imports) {
        return true;
    }
    term_vector imports = members_of(directive, term_next(goal + 1));
    bool found = false;
    for (size_t i = 0; i < imports.count; i++) {
        found |= is(directive, imports.items[i], "op", 3) ||
                 is(directive, imports.items[i], "except", 1);
    }
    VECTOR_FREE(imports);
    return found;
}

static void import_operators(const struct directive *directive, const struct cell *goal,
                             const operator_list *operators)
{
    size_t count = imports_operators(directive, goal) ? operators->count : 0;
    for (size_t i = 0; i < count; i++) {
        declare_operator(directive, operators->items[i], find_load_goal(directive, goal)->exports);
    }
}

static bool load_one(const struct directive *directive, const struct cell *goal,
                     const struct cell *file, struct error *error)
{
    text_buffer path = {0};
    bool ok = true;
    if (is(directive, file, "library", 1)) {
        operator_list operators = {0};
        if (spell_path(directive, file + 1, &path)) {
            library_operators(path.items, &operators);
        }
        import_operators(directive, goal, &operators);
        VECTOR_FREE(operators);
    } else if (spell_path(directive, file, &path)) {
        struct file_request request = {path.items, directive->at, is(directive, goal, "include", 1),
                                       NULL};
        ok = directive->loading->load_named(directive->loading, &request, error);
        if (request.found) {
            import_operators(directive, goal, &request.found->exports);
        }
    } else {
        source_warn(directive->source, directive->at,
                    "a file is not loaded: kbsim takes a path or library(Name), and no other "
                    "alias; write its path");
    }
    VECTOR_FREE(path);
    return ok;
}

bool obey_load_goal(const struct directive *directive, const struct cell *goal, struct error *error)
{
    term_vector files = members_of(directive, goal->symbol == SYMBOL_LIST ? goal : goal + 1);
    bool ok = true;
    for (size_t i = 0; ok && i < files.count; i++) {
        const struct cell *file = files.items[i];
        file += is(directive, file, "-", 1); /* [-file] is the old way to reconsult */
        ok = load_one(directive, goal, file, error);
    }
    VECTOR_FREE(files);
    return ok;
}
