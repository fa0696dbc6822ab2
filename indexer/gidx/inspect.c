/* gidx dump, info, verify and rules: the subcommands that only read. */
#include "common/cli/lookup.h"
#include "common/cli/output.h"
#include "indexer/gidx/commands.h"

typedef gs_status inspector(const gs_index *index, const arguments *given, output *out,
                            gs_error *error);

static gs_status inspect(const arguments *given, inspector *look, gs_error *error) {
    gs_index *index = NULL;
    TRY(open_named(given->index_path, &index, error));
    output out = {0};
    gs_status status = look(index, given, &out, error);
    if (status == GS_OK)
        status = output_flush(&out, error);
    vec_free(&out.text);
    gs_index_close(index);
    return status;
}

typedef struct {
    output *out;
    gs_error *error;
    gs_status status;
} dumping;

static bool dump_entry(void *context, const char *word, size_t length, uint64_t count) {
    dumping *const state = context;
    put_span(state->out, (span){word, length});
    put_text(state->out, "\t");
    put_number(state->out, count);
    put_text(state->out, "\n");
    if (state->out->text.count >= OUTPUT_BLOCK_BYTES)
        state->status = output_flush(state->out, state->error);
    return state->status == GS_OK;
}

static gs_status dump(const gs_index *index, const arguments *given, output *out, gs_error *error) {
    (void)given;
    dumping state = {out, error, GS_OK};
    TRY(gs_index_each(index, dump_entry, &state, error));
    return state.status;
}

static gs_status describe(const gs_index *index, const arguments *given, output *out,
                          gs_error *error) {
    (void)error;
    const gs_index_info *const info = gs_index_describe(index);
    const struct {
        const char *name;
        uint64_t value;
        bool is_flag;
    } facts[] = {
        {"format", info->format_version, false},
        {"entries", info->entries, false},
        {"letters", info->letters, false},
        {"edges", info->edges, false},
        {"bytes", info->bytes, false},
        {"rules", info->rule_count, false},
        {"counts", info->has_counts, true},
        {"fragments", info->has_fragments, true},
        {"context", gs_index_context_bytes(index), false},
    };
    for (size_t i = 0; i < COUNT_OF(facts) - (gs_index_context_bytes(index) == 0); i++) {
        if (given->json)
            put_format(out, "%c\"%s\":", i == 0 ? '{' : ',', facts[i].name);
        else
            put_format(out, "%s%-10s ", i == 0 ? "" : "\n", facts[i].name);
        if (!facts[i].is_flag)
            put_number(out, facts[i].value);
        else if (given->json)
            put_text(out, facts[i].value != 0 ? "true" : "false");
        else
            put_text(out, facts[i].value != 0 ? "yes" : "no");
    }
    put_text(out, given->json ? "}\n" : "\n");
    return GS_OK;
}

static gs_status verify(const gs_index *index, const arguments *given, output *out,
                        gs_error *error) {
    TRY(gs_index_verify(index, error));
    put_format(out, "%s: OK\n", given->index_path);
    return GS_OK;
}

static gs_status print_stored_rules(const gs_index *index, const arguments *given, output *out,
                                    gs_error *error) {
    (void)given;
    (void)error;
    put_text(out, gs_index_describe(index)->rules);
    return GS_OK;
}

gs_status run_dump(const gidx_arguments *given, gs_error *error) {
    return inspect(&given->shared, dump, error);
}

gs_status run_info(const gidx_arguments *given, gs_error *error) {
    return inspect(&given->shared, describe, error);
}

gs_status run_verify(const gidx_arguments *given, gs_error *error) {
    return inspect(&given->shared, verify, error);
}

static void list_rule_sets(output *out) {
    for (size_t i = 0; gs_rule_set_name(i) != NULL; i++) {
        const char *const name = gs_rule_set_name(i);
        const char *const summary = gs_rule_set_text(name) + strlen("# ");
        put_format(out, "%-10s %.*s\n", name, (int)strcspn(summary, "\n"), summary);
    }
}

gs_status run_rules(const gidx_arguments *given, gs_error *error) {
    output out = {0};
    if (given->shared.operand_count == 0) {
        list_rule_sets(&out);
        return output_finish(&out, error);
    }
    const char *const name = given->shared.operands[0];
    if (strcmp(name, "stored") == 0)
        return inspect(&given->shared, print_stored_rules, error);
    const char *const text = gs_rule_set_text(name);
    if (text == NULL)
        return fail(error, GS_ERROR_INPUT,
                    "rules: no built-in set is called \"%.*s\"; `gidx rules` lists them, and `gidx "
                    "rules stored` prints an index's own",
                    quoted_length(name, strlen(name)), name);
    put_text(&out, text);
    return output_finish(&out, error);
}
