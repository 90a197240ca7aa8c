#include "sim/reproduce/experiment.h"

enum {
    TUPLES = 2 /* in each of KB2 and KB3 */
};

static const char kb1[] = "kb([ancestor(X,Y)|S],[parent(X,Y)|S]).\n"
                          "kb([ancestor(X,Y)|S],[parent(X,Z),ancestor(Z,Y)|S]).\n"
                          "kb([parent(smith,clark)|S],S).\n"
                          "kb([parent(clark,turner)|S],S).\n";

/* The paper's tuples as kbsim prints them. A tuple of KB3 has three attributes; the two goals'
 * clauses show the one that they share twice. */
static const struct relation {
    const char *name, *meaning, *query;
    const char *paper[TUPLES];
} relations[] = {
    {"kb2",
     "KB1 restricted on its first attribute",
     "kb([ancestor(smith,W)],Goals)",
     {"kb([ancestor(smith,A)],[parent(smith,A)]).\n",
      "kb([ancestor(smith,A)],[parent(smith,B),ancestor(B,A)]).\n"}},
    {"kb3",
     "KB2 joined with KB1",
     "kb([ancestor(smith,W)],Goals), kb(Goals,Rest)",
     {"kb([ancestor(smith,clark)],[parent(smith,clark)]), kb([parent(smith,clark)],[]).\n",
      "kb([ancestor(smith,A)],[parent(smith,clark),ancestor(clark,A)]), "
      "kb([parent(smith,clark),ancestor(clark,A)],[ancestor(clark,A)]).\n"}},
};

static bool measure(struct reproduction_context *context, const struct relation *relation,
                    struct error *error)
{
    text_buffer answers = {0};
    json_t *run = join_experiment(context, &ue_engine, context->parameters, kb1, relation->query,
                                  &answers, error);
    text_format(context->page, "\n%s, %s: ?- %s.\npaper:\n", relation->name, relation->meaning,
                relation->query);
    bool agrees = statistics_get(run, "answers") == TUPLES;
    for (int i = 0; i < TUPLES; i++) {
        text_append_string(context->page, relation->paper[i]);
        agrees = agrees && strstr(text_terminate(&answers), relation->paper[i]);
    }
    text_format(context->page, "measured:\n%s", text_terminate(&answers));
    json_object_set_new(context->statistics, relation->name,
                        json_pack("{sisIsb}", "paper_tuples", TUPLES, "measured_tuples",
                                  (json_int_t)statistics_get(run, "answers"), "agrees", agrees));
    if (!agrees) {
        context->finding = FINDING_DIFFERS;
    }
    VECTOR_FREE(answers);
    json_decref(run);
    return run != NULL;
}

bool reproduce_figure1(struct reproduction_context *context, struct error *error)
{
    text_format(context->page, "kb1:\n%s", kb1);
    context->finding = FINDING_REPRODUCED;
    bool ok = measure(context, &relations[0], error) && measure(context, &relations[1], error);
    text_format(&context->summary, "KB2 and KB3 %s the paper's tuples",
                context->finding == FINDING_REPRODUCED ? "have" : "do not have");
    return ok;
}
