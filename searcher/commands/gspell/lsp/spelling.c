#include "searcher/commands/gspell/lsp/spelling.h"

#include "common/os/folders.h"
#include "searcher/commands/gspell/piece.h"
#include "searcher/commands/gspell/selection/exclusion.h"

enum { MOST_WORDS_WITH_ACTIONS = 10 };

static gs_status is_excluded(const session *work, const char *path, bool *is_left_out,
                             gs_error *error) {
    exclusion rules = {.settings = work->settings};
    const bool ok = exclusion_move_to(&rules, path, NAMED_FILE, is_left_out);
    exclusion_free(&rules);
    return ok ? GS_OK : fail_memory(error);
}

static gs_status find(session *work, const open_buffer *buffer, size_t suggestions,
                      const gs_finding **findings, size_t *count, gs_error *error) {
    gs_find_options options = GS_FIND_OPTIONS_INIT;
    options.name = buffer->path != NULL ? buffer->path : buffer->uri;
    options.language_id = buffer->language_id;
    options.syntax = work->settings->syntax;
    options.flags = work->settings->likely ? GS_FIND_LIKELY : 0;
    options.suggestions = suggestions;
    bool is_left_out = false;
    if (buffer->path != NULL)
        TRY(is_excluded(work, buffer->path, &is_left_out, error));
    if (is_left_out)
        return GS_OK;
    TRY(session_refresh(work, error));
    TRY(session_move_to(work, buffer->path, true, error));
    TRY(session_prepare(work, options.name, (span){buffer->text.items, buffer->text.count}, error));
    options.dictionaries = work->known->listed.items;
    return gs_speller_find(work->speller, buffer->text.items, buffer->text.count, &options,
                           findings, count, error);
}

/* A JSON string of three parts, of which only the middle one needs escapes. */
static void put_phrase(output *out, const char *start, span word, const char *end) {
    put_text(out, start);
    const size_t quote = out->text.count;
    put_json_string(out, word);
    if (out->out_of_memory)
        return;
    out->text.items[quote] = ' ';
    out->text.count--;
    put_text(out, end);
}

static void put_diagnostic(output *out, const open_buffer *buffer, buffer_position *position,
                           const gs_finding *finding) {
    put_text(out, "{\"range\":");
    put_range(out, buffer, position, finding->offset, finding->offset + finding->length);
    put_text(out, ",\"severity\":3,\"source\":\"gspell\",\"message\":");
    put_phrase(out,
               finding->kind == GS_FINDING_CONTEXT    ? "\"Unlikely word here:"
               : finding->kind == GS_FINDING_REPEATED ? "\"Repeated word:"
                                                      : "\"Unknown word:",
               (span){finding->word, finding->word_length}, "\"}");
}

gs_status put_diagnostics(session *work, const open_buffer *buffer, gs_error *error) {
    output *const out = &work->said.out;
    const gs_finding *findings = NULL;
    size_t count = 0;
    TRY(find(work, buffer, 0, &findings, &count, error));
    buffer_position position = {0};
    put_text(out, "[");
    for (size_t i = 0; i < count; i++) {
        put_text(out, i > 0 ? "," : "");
        put_diagnostic(out, buffer, &position, &findings[i]);
    }
    put_text(out, "]");
    return GS_OK;
}

static void put_action_start(output *out, const open_buffer *buffer, buffer_position position,
                             const gs_finding *finding) {
    put_text(out, "{\"kind\":\"quickfix\",\"diagnostics\":[");
    put_diagnostic(out, buffer, &position, finding);
    put_text(out, "],\"title\":");
}

static void put_change(output *out, const open_buffer *buffer, buffer_position position,
                       const gs_finding *finding, span suggestion, bool is_preferred) {
    put_action_start(out, buffer, position, finding);
    put_phrase(out, "\"Change to", suggestion, is_preferred ? "\",\"isPreferred\":true" : "\"");
    put_text(out, ",\"edit\":{\"changes\":{");
    put_json_string(out, span_of(buffer->uri));
    put_text(out, ":[{\"range\":");
    put_range(out, buffer, &position, finding->offset, finding->offset + finding->length);
    put_text(out, ",\"newText\":");
    put_json_string(out, suggestion);
    put_text(out, "}]}}},");
}

/* A finding that outlives the speller's next call. */
typedef struct {
    gs_finding finding;
    char_vec
        texts; /* its word, and then the suggestions in the order of its context, each with a NUL */
    bool is_safe; /* the first of those */
} kept_finding;

static bool keep(kept_finding *kept, const gs_finding *finding) {
    *kept = (kept_finding){*finding,
                           .is_safe = finding->suggestion_count > 0 && finding->suggestions->safe};
    bool ok = chars_append(&kept->texts, finding->word, finding->word_length) &&
              chars_append(&kept->texts, "", 1);
    for (size_t i = 0; ok && i < finding->suggestion_count; i++)
        ok = chars_append(&kept->texts, finding->suggestions[i].word,
                          finding->suggestions[i].length + 1);
    kept->finding.word = kept->texts.items;
    return ok;
}

static bool has_text(const char *first, const char *end, const char *text) {
    while (first < end && strcmp(first, text) != 0)
        first += strlen(first) + 1;
    return first < end;
}

/* `position` is not past the finding. A word that spans two lines is left to the writer. */
static gs_status put_changes(session *work, const open_buffer *buffer, buffer_position position,
                             const kept_finding *kept, gs_error *error) {
    const gs_finding *const finding = &kept->finding;
    const char *const first = kept->texts.items + finding->word_length + 1;
    const char *const end = kept->texts.items + kept->texts.count;
    const gs_suggestion *further = NULL;
    size_t count = 0;
    if (finding_spans_lines(buffer->text.items, finding))
        return GS_OK;
    if (finding->kind == GS_FINDING_REPEATED && first == end)
        put_change(&work->said.out, buffer, position, finding,
                   (span){finding->word, strcspn(finding->word, " ")}, false);
    for (const char *text = first; text < end; text += strlen(text) + 1)
        put_change(&work->said.out, buffer, position, finding, span_of(text),
                   text == first && kept->is_safe);
    size_t room =
        finding->kind == GS_FINDING_UNKNOWN ? work->settings->most - finding->suggestion_count : 0;
    if (room > 0 &&
        gs_speller_suggest(work->speller, finding->word, finding->word_length, work->settings->most,
                           &further, &count, error) == GS_ERROR_MEMORY)
        return GS_ERROR_MEMORY;
    for (size_t i = 0; i < count && room > 0; i++) {
        if (has_text(first, end, further[i].word))
            continue;
        put_change(&work->said.out, buffer, position, finding, span_of(further[i].word),
                   first == end && further[i].safe);
        room--;
    }
    return GS_OK;
}

static gs_status put_word_actions(session *work, const open_buffer *buffer,
                                  buffer_position position, const kept_finding *kept,
                                  gs_error *error) {
    output *const out = &work->said.out;
    const gs_finding *const finding = &kept->finding;
    const span word = {finding->word, finding->word_length};
    TRY(put_changes(work, buffer, position, kept, error));
    if (finding->kind == GS_FINDING_REPEATED) /* no list can accept that */
        return GS_OK;
    put_action_start(out, buffer, position, finding);
    put_phrase(out, "\"Add", word, " to the dictionary\"");
    put_text(out, ",\"command\":{\"title\":\"Add to dictionary\",\"command\":\"" ADD_WORD_COMMAND
                  "\",\"arguments\":[");
    put_json_string(out, word);
    put_text(out, ",");
    put_json_string(out, span_of(buffer->uri));
    put_text(out, "]}},");
    return GS_OK;
}

static bool reads_context(const session *work) {
    bool has_model = false;
    for (size_t i = 0; i < work->known->count; i++)
        has_model |= gs_index_context_bytes(work->known->opened[i].index) > 0;
    return has_model && !work->settings->no_context;
}

gs_status put_actions(session *work, const open_buffer *buffer, const size_t range[2],
                      gs_error *error) {
    const gs_finding *findings = NULL;
    size_t count = 0;
    TRY(find(work, buffer, reads_context(work) ? work->settings->most : 0, &findings, &count,
             error));
    kept_finding chosen[MOST_WORDS_WITH_ACTIONS];
    size_t taken = 0;
    gs_status status = GS_OK;
    for (size_t i = 0; i < count && taken < COUNT_OF(chosen) && findings[i].offset <= range[1]; i++)
        if (findings[i].offset + findings[i].length >= range[0] &&
            !keep(&chosen[taken++], &findings[i]))
            status = fail_memory(error);
    put_text(&work->said.out, "[");
    const size_t start = work->said.out.text.count;
    for (size_t i = 0; i < taken; i++) {
        if (status == GS_OK)
            status = put_word_actions(work, buffer, (buffer_position){0}, &chosen[i], error);
        vec_free(&chosen[i].texts);
    }
    work->said.out.text.count -= work->said.out.text.count > start; /* the last action's comma */
    put_text(&work->said.out, "]");
    return status;
}

/* "" if none does. */
static const char *folder_holding(const char_vec *workspace, const char *path) {
    for (size_t at = 0; at < workspace->count; at += strlen(workspace->items + at) + 1)
        if (path_below(workspace->items + at, strlen(workspace->items + at), path) != NULL)
            return workspace->items + at;
    return "";
}

gs_status add_word(session *work, const open_buffer *buffer, const char_vec *workspace, span word,
                   gs_error *error) {
    const char *const path = buffer != NULL ? buffer->path : NULL;
    /* A text that is no file has only the list in the home folder. */
    TRY(personal_move_to(&work->personal, path != NULL ? path : "/", true, error));
    return personal_keep(&work->personal, path != NULL ? folder_holding(workspace, path) : "", word,
                         error);
}
