#include "sim/reproduce/lattice_workloads.h"

#include "sim/reproduce/experiment.h"
#include "sim/reproduce/workloads.h"

static void make_ground(text_buffer *program)
{
    workload_tree(program, "e", 500);
}

static void make_terms(text_buffer *program)
{
    workload_terms(program, "l", 100, (struct tree_shape){3, 15, 0});
    workload_terms(program, "r", 100, (struct tree_shape){3, 15, 1});
}

static void make_formulas(text_buffer *program)
{
    workload_formulas(program, "thm", 60);
}

const struct lattice_workload lattice_workloads[LATTICE_WORKLOADS] = {
    {"ground", "e(A,B), e(B,C)", "500 edges of a tree, so the order has no links", make_ground},
    {"terms", "l(T), r(T)", "100 by 100 random terms, many of them instances of others",
     make_terms},
    {"formulas", "thm(i(A,B)), thm(A)", "60 formulas like a proof's", make_formulas},
};

json_t *lattice_workload_run(const struct reproduction_context *context,
                             const struct lattice_workload *workload, const struct engine *engine,
                             const struct parameters *parameters, struct error *error)
{
    struct parameters in_memory = *parameters;
    in_memory.disk.model = DISK_NONE;
    text_buffer program = {0};
    workload->make(&program);
    json_t *run = join_experiment(context, engine, &in_memory, text_terminate(&program),
                                  workload->query, NULL, error);
    VECTOR_FREE(program);
    return run;
}

void lattice_workloads_explain(text_buffer *page)
{
    text_append_string(page, "\n");
    for (size_t i = 0; i < LATTICE_WORKLOADS; i++) {
        text_format(page, "%-10s%-22s%s\n", lattice_workloads[i].name, lattice_workloads[i].query,
                    lattice_workloads[i].meaning);
    }
}
