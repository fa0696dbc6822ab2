#include "searcher/commands/gspell/lsp/spelling.h"

#include <stdio.h>

#include "searcher/commands/gspell/word_file.h"

enum { MOST_WORDS_WITH_ACTIONS = 10 };

static gs_status find(session *work, const open_buffer *buffer, const gs_finding **findings,
                      size_t *count, gs_error *error) {
    const gs_find_options options = {sizeof options,
                                     buffer->name,
                                     work->settings->syntax,
                                     GS_FIX_NONE,
                                     work->settings->likely ? GS_FIND_LIKELY : 0,
                                     0,
                                     NULL,
                                     NULL};
    TRY(session_refresh(work, error));
    TRY(session_move_to(work, buffer->path, true, error));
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
    put_phrase(out, ",\"severity\":3,\"source\":\"gspell\",\"message\":\"Unknown word:",
               (span){finding->word, finding->word_length}, "\"}");
}

gs_status put_diagnostics(session *work, const open_buffer *buffer, gs_error *error) {
    output *const out = &work->said.out;
    const gs_finding *findings = NULL;
    size_t count = 0;
    TRY(find(work, buffer, &findings, &count, error));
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

/* `position` is not past the finding. A word that spans two lines is left to the writer. */
static gs_status put_word_actions(session *work, const open_buffer *buffer,
                                  buffer_position position, const gs_finding *finding,
                                  gs_error *error) {
    output *const out = &work->said.out;
    const span word = {finding->word, finding->word_length};
    const gs_suggestion *suggestions = NULL;
    size_t count = 0;
    if (finding->length == word.length &&
        gs_speller_suggest(work->speller, word.bytes, word.length, work->settings->most,
                           &suggestions, &count, error) == GS_ERROR_MEMORY)
        return GS_ERROR_MEMORY;
    for (size_t i = 0; i < count; i++) {
        const span suggestion = {suggestions[i].word, suggestions[i].length};
        buffer_position moved = position;
        put_action_start(out, buffer, position, finding);
        put_phrase(out, "\"Change to", suggestion,
                   suggestions[i].safe ? "\",\"isPreferred\":true" : "\"");
        put_text(out, ",\"edit\":{\"changes\":{");
        put_json_string(out, span_of(buffer->uri));
        put_text(out, ":[{\"range\":");
        put_range(out, buffer, &moved, finding->offset, finding->offset + finding->length);
        put_text(out, ",\"newText\":");
        put_json_string(out, suggestion);
        put_text(out, "}]}}},");
    }
    put_action_start(out, buffer, position, finding);
    put_phrase(out, "\"Add", word, " to the dictionary\"");
    put_text(out, ",\"command\":{\"title\":\"Add to dictionary\",\"command\":\"" ADD_WORD_COMMAND
                  "\",\"arguments\":[");
    put_json_string(out, word);
    put_text(out, ",");
    put_json_string(out, span_of(buffer->uri));
    put_text(out, "]}}");
    return GS_OK;
}

gs_status put_actions(session *work, const open_buffer *buffer, const size_t range[2],
                      gs_error *error) {
    const gs_finding *findings = NULL;
    size_t count = 0;
    TRY(find(work, buffer, &findings, &count, error));
    /* A suggestion ends the life of the findings, so they are copied. */
    gs_finding chosen[MOST_WORDS_WITH_ACTIONS];
    char_vec words = {0};
    size_t taken = 0;
    gs_status status = GS_OK;
    for (size_t i = 0; i < count && taken < COUNT_OF(chosen) && findings[i].offset <= range[1];
         i++) {
        if (findings[i].offset + findings[i].length < range[0])
            continue;
        chosen[taken++] = findings[i];
        status = status == GS_OK && chars_append(&words, findings[i].word, findings[i].word_length)
                     ? GS_OK
                     : fail_memory(error);
    }
    put_text(&work->said.out, "[");
    for (size_t i = 0, at = 0; status == GS_OK && i < taken; at += chosen[i++].word_length) {
        chosen[i].word = words.items + at;
        put_text(&work->said.out, i > 0 ? "," : "");
        status = put_word_actions(work, buffer, (buffer_position){0}, &chosen[i], error);
    }
    put_text(&work->said.out, "]");
    vec_free(&words);
    return status;
}

static bool lies_in(const char *path, const char *folder) {
    const size_t length = strlen(folder);
    return strncmp(path, folder, length) == 0 && length > 0 &&
           (path[length] == '/' || folder[length - 1] == '/');
}

static gs_status save(session *work, const open_buffer *buffer, const char *workspace, span line,
                      gs_error *error) {
    const char_vec *const lists = &work->personal.lists;
    const char *const encoding = work->settings->shared.list.encoding;
    if (work->settings->personal_paths.count > 0 || buffer == NULL || buffer->path == NULL)
        return personal_save(&work->personal, line, error);
    TRY(personal_move_to(&work->personal, buffer->path, true, error));
    const bool in_workspace = workspace != NULL && lies_in(buffer->path, workspace);
    if (lists->count > 0 && (!in_workspace || lies_in(lists->items, workspace)))
        return word_file_append(lists->items, encoding, line, error);
    if (!in_workspace)
        return personal_save(&work->personal, line, error);
    char *path = NULL;
    if (asprintf(&path, "%s/" WORDS_FILE, workspace) < 0)
        return fail_memory(error);
    const gs_status status = word_file_append(path, encoding, line, error);
    free(path);
    return status;
}

gs_status add_word(session *work, const open_buffer *buffer, const char *workspace, span word,
                   gs_error *error) {
    char_vec line = {0};
    gs_status status = words_add(&line, word, error);
    if (status == GS_OK)
        status = save(work, buffer, workspace, (span){line.items, line.count}, error);
    vec_free(&line);
    /* The lists of -p are read only once. */
    return status == GS_OK && work->settings->personal_paths.count > 0
               ? personal_accept(&work->personal, word, error)
               : status;
}
