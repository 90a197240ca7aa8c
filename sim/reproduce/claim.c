#include "sim/reproduce/claim.h"

#include <string.h>

#include "models/support/figures.h"

const char *finding_name(enum finding finding)
{
    static const char *const names[] = {
        [FINDING_MEASURED] = "measured",
        [FINDING_REPRODUCED] = "reproduced",
        [FINDING_CONTRADICTED] = "contradicted",
        [FINDING_DIFFERS] = "differs",
    };
    return names[finding];
}

static enum finding finding_of(struct claim claim, bool holds, const char *measured,
                               bool is_what_if)
{
    if (holds) {
        return !claim.recorded || is_what_if ? FINDING_REPRODUCED : FINDING_DIFFERS;
    }
    return claim.recorded && strcmp(claim.recorded, measured) == 0 ? FINDING_CONTRADICTED
                                                                   : FINDING_DIFFERS;
}

void judge_claim(struct reproduction_context *context, struct claim claim, bool holds,
                 const char *measured)
{
    enum finding finding = finding_of(claim, holds, measured, context->is_what_if);
    context->finding = finding > context->finding ? finding : context->finding;
    text_format(context->page, "%-14s%s: %s\n", finding_name(finding), claim.text, measured);
    if (finding == FINDING_CONTRADICTED) {
        text_format(context->page, "%14s%s\n", "", claim.reason);
        text_format(&context->reasons, "%s%s: %s. %s", context->reasons.count ? " " : "",
                    claim.text, measured, claim.reason);
    } else if (claim.recorded) {
        text_format(context->page, "%14sFor the default machine, kbsim records %s.\n", "",
                    claim.recorded);
    }
}

void judge_usual_claim(struct reproduction_context *context, struct claim claim, size_t holding,
                       size_t cases)
{
    char measured[FIGURE_SIZE];
    snprintf(measured, sizeof measured, "true in %zu of %zu", holding, cases);
    judge_claim(context, claim, 2 * holding > cases, measured);
}
