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
