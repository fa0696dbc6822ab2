/* gidx learn */
#include "common/cli/output.h"
#include "indexer/gidx/commands.h"

static gs_status learn(const arguments *given, gs_learner *learner, gs_error *error) {
    for (size_t i = 0; i < given->operand_count; i++)
        TRY(gs_learner_read(learner, given->operands[i], &given->list, error));
    const char *rules = NULL;
    TRY(gs_learn(learner, &rules, error));
    output out = {0};
    put_text(&out, rules);
    return output_finish(&out, error);
}

gs_status run_learn(const gidx_arguments *given, gs_error *error) {
    if (given->shared.operand_count == 0)
        return fail_usage(
            error, "learn: name a file of wrong<TAB>right lines, or %s for standard input", "-");
    gs_learner *learner = NULL;
    TRY(gs_learner_new(&learner, error));
    const gs_status status = learn(&given->shared, learner, error);
    gs_learner_free(learner);
    return status;
}
