#include "searcher/commands/gspell/piece.h"

/* Letters as NFC has them, so that a decomposed accent moves no column. */
static gs_status pass_letters(text_place *place, const char *text, size_t end, gs_error *error) {
    u32_vec letters = {0};
    gs_status status = GS_OK;
    while (place->passed < end && status != GS_ERROR_MEMORY) {
        /* An accent follows an ASCII letter or none, so a run may end before any. */
        size_t length = 1;
        while (place->passed + length < end && (unsigned char)text[place->passed + length] >= 0x80)
            length++;
        const span run = {text + place->passed, length};
        status =
            length == 1 ? GS_ERROR_INPUT : text_to_letters(run, 4 * length, "", &letters, NULL);
        for (size_t at = 0; status != GS_OK && at < length; place->letters++)
            at += utf8_decode(run.bytes + at, length - at, &(uint32_t){0});
        place->letters += status == GS_OK ? letters.count : 0;
        place->passed += length;
    }
    vec_free(&letters);
    return status == GS_ERROR_MEMORY ? fail_memory(error) : GS_OK;
}

gs_status place_advance(text_place *place, const piece *lines, size_t offset, gs_error *error) {
    const char *const text = lines->text.items;
    const uint32_t *const starts = lines->starts.items;
    const size_t before = place->line;
    while (place->line + 1 < lines->starts.count && starts[place->line + 1] <= offset)
        place->line++;
    if (text == NULL)
        return GS_OK;
    if (place->line != before || place->passed == 0)
        *place = (text_place){place->line, starts[place->line], 0};
    return pass_letters(place, text, offset, error);
}

span piece_source(piece *lines, size_t end, bool with_shift) {
    const span text = {lines->text.items + lines->traced, end - lines->traced};
    lines->traced = end;
    lines->source = reader_source(lines->input, text, with_shift);
    lines->file_offset += lines->source.bytes.length;
    return lines->source.bytes;
}

bool piece_own_findings(piece *lines) {
    if (!vec_resize(&lines->own, lines->count))
        return false;
    if (lines->count > 0)
        memcpy(lines->own.items, lines->findings, lines->count * sizeof *lines->findings);
    lines->findings = lines->own.items;
    return true;
}

static size_t line_end(const piece *lines, size_t line) {
    return line + 1 < lines->starts.count ? lines->starts.items[line + 1] : lines->text.count;
}

void piece_keep_added(piece *lines, const added_lines *added, size_t *stale) {
    gs_finding *const findings = lines->own.items;
    size_t kept = 0;
    size_t next = 0;
    for (size_t at = added_lines_find(added, lines->first_number);
         at < added->count && added->items[at].number - lines->first_number < lines->starts.count;
         at++) {
        const size_t line = added->items[at].number - lines->first_number;
        const size_t start = lines->starts.items[line];
        const size_t end = line_end(lines, line);
        if (line_digest((span){lines->text.items + start, end - start}) !=
            added->items[at].digest) {
            *stale = *stale == 0 ? added->items[at].number : *stale;
            continue;
        }
        for (; next < lines->own.count && findings[next].offset < end; next++)
            if (findings[next].offset + findings[next].length > start)
                findings[kept++] = findings[next];
    }
    lines->count = lines->own.count = kept;
}
