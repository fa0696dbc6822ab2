#include "searcher/commands/gspell/report.h"

#include "common/cli/display.h"

/* Of a line that is shown, in bytes on each side of the word. */
enum { SHOWN_BEFORE = 50, SHOWN_AFTER = 40 };

void put_suggestions_json(output *out, span word, const gs_suggestion *suggestions, size_t count) {
    put_text(out, "\"word\":");
    put_json_string(out, word);
    put_text(out, ",\"suggestions\":[");
    for (size_t i = 0; i < count; i++) {
        put_text(out, i == 0 ? "" : ",");
        put_json_string(out, (span){suggestions[i].word, suggestions[i].length});
    }
    put_text(out, "]");
}

static void put_json(output *out, piece *lines, const gs_finding *finding,
                     const text_place *place) {
    put_text(out, "{\"file\":");
    put_json_string(out, span_of(lines->name));
    put_format(out, ",\"line\":%zu,\"column\":%zu,", lines->first_number + place->line,
               place->letters + 1);
    put_suggestions_json(out, (span){finding->word, finding->word_length}, finding->suggestions,
                         finding->suggestion_count);
    (void)piece_source(lines, finding->offset, true);
    const size_t offset = lines->file_offset;
    const size_t length = piece_source(lines, finding->offset + finding->length, false).length;
    put_format(out, ",\"offset\":%zu,\"length\":%zu,\"kind\":\"%s\"}\n", offset, length,
               finding->kind == GS_FINDING_CONTEXT    ? "context"
               : finding->kind == GS_FINDING_REPEATED ? "repeated"
                                                      : "unknown");
}

static size_t put_coloured(output *out, const gspell_settings *settings, const char *colour,
                           span text) {
    put_text(out, settings->in_colour ? colour : "");
    const size_t width = put_shown(out, text, true);
    put_text(out, settings->in_colour ? COLOUR_OFF : "");
    return width;
}

static size_t put_without_tabs(output *out, span text) {
    size_t width = 0;
    for (const char *tab; (tab = memchr(text.bytes, '\t', text.length)) != NULL;) {
        width += put_shown(out, (span){text.bytes, (size_t)(tab - text.bytes)}, true) + 1;
        put_text(out, " ");
        text = span_from(text, (size_t)(tab + 1 - text.bytes));
    }
    return width + put_shown(out, text, true);
}

/* The word in its line, with marks below it. */
static void put_excerpt(output *out, const gspell_settings *settings, const piece *lines,
                        const gs_finding *finding, size_t line) {
    const char *const text = lines->text.items;
    const size_t word = finding->offset;
    size_t start = MAX(lines->starts.items[line], word - MIN(word, SHOWN_BEFORE));
    const bool is_cut = start > lines->starts.items[line];
    while (start < word &&
           (utf8_is_continuation(text[start]) || text[start] == ' ' || text[start] == '\t'))
        start++;
    size_t end = word;
    while (end < lines->text.count && text[end] != '\n' && text[end] != '\r' &&
           (end < word + finding->length + SHOWN_AFTER || utf8_is_continuation(text[end])))
        end++;
    const size_t word_end = MIN(word + finding->length, end);
    put_text(out, is_cut ? "  … " : "    ");
    const size_t indent =
        strlen("    ") + put_without_tabs(out, (span){text + start, word - start});
    const size_t width =
        put_coloured(out, settings, COLOUR_RED, (span){text + word, word_end - word});
    (void)put_without_tabs(out, (span){text + word_end, end - word_end});
    put_text(out,
             end < lines->text.count && text[end] != '\n' && text[end] != '\r' ? " …\n" : "\n");
    put_spaces(out, indent);
    for (size_t i = 0; i < width; i++)
        put_text(out, "^");
    put_text(out, "\n");
}

static void put_word(output *out, const gspell_settings *settings, const piece *lines,
                     const gs_finding *finding, const text_place *place) {
    (void)put_coloured(out, settings, COLOUR_BOLD, span_of(lines->name));
    put_text(out, ":");
    put_number(out, lines->first_number + place->line);
    put_text(out, ":");
    put_number(out, place->letters + 1);
    put_text(out, ": ");
    (void)put_coloured(out, settings, COLOUR_RED, (span){finding->word, finding->word_length});
}

void put_finding_in_line(output *out, const gspell_settings *settings, const piece *lines,
                         const gs_finding *finding, const text_place *place) {
    put_word(out, settings, lines, finding, place);
    put_text(out, "\n");
    put_excerpt(out, settings, lines, finding, place->line);
}

static void put_finding(output *out, const gspell_settings *settings, const piece *lines,
                        const gs_finding *finding, const text_place *place) {
    put_word(out, settings, lines, finding, place);
    for (size_t i = 0; i < finding->suggestion_count; i++) {
        put_text(out, i == 0 ? " -> " : ", ");
        (void)put_coloured(out, settings, COLOUR_GREEN,
                           (span){finding->suggestions[i].word, finding->suggestions[i].length});
    }
    put_text(out, "\n");
    if (settings->on_terminal)
        put_excerpt(out, settings, lines, finding, place->line);
}

gs_status report_findings(session *work, piece *lines, gs_error *error) {
    output *const out = &work->said.out;
    text_place place = {0};
    for (size_t i = 0; i < lines->count; i++) {
        const gs_finding *const finding = &lines->findings[i];
        if (work->settings->mode == MODE_LIST) {
            put_span(out, (span){finding->word, finding->word_length});
            put_text(out, "\n");
        } else {
            TRY(place_advance(&place, lines, finding->offset, error));
            if (work->settings->shared.json)
                put_json(out, lines, finding, &place);
            else
                put_finding(out, work->settings, lines, finding, &place);
        }
        if (out->text.count >= OUTPUT_BLOCK_BYTES)
            TRY(session_flush(work, error));
    }
    work->said.findings += lines->count;
    if (work->settings->shared.json)
        (void)piece_source(lines, lines->text.count, true);
    return GS_OK;
}

void put_count(output *out, size_t findings, size_t files) {
    if (findings == 0)
        put_text(out, "0 words to check\n");
    else
        put_format(out, "%zu %s to check, in %zu %s\n", findings, findings == 1 ? "word" : "words",
                   files, files == 1 ? "file" : "files");
}
