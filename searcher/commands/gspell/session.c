#include "searcher/commands/gspell/session.h"

#include <stdarg.h>
#include <stdio.h>

static gs_status make_speller(session *work, gs_error *error) {
    TRY(dictionaries_speller(work->known, &work->speller, error));
    gs_speller_use_context(work->speller, !work->settings->no_context);
    gs_speller_set_source(work->speller, work->settings->source);
    return personal_apply(&work->personal, work->speller, true, error);
}

gs_status session_open(session *work, gs_error *error) {
    work->personal.settings = work->settings;
    return make_speller(work, error);
}

void session_close(session *work) {
    gs_speller_free(work->speller);
    personal_free(&work->personal);
    results_free(&work->said);
}

gs_status session_refresh(session *work, gs_error *error) {
    if (!work->is_alone || !dictionaries_are_stale(work->known))
        return GS_OK;
    gs_speller_free(work->speller);
    work->speller = NULL;
    TRY(dictionaries_reopen(work->known, error));
    return make_speller(work, error);
}

gs_status session_move_to(session *work, const char *file, bool afresh, gs_error *error) {
    TRY(personal_move_to(&work->personal, file, afresh, error));
    return personal_apply(&work->personal, work->speller, false, error);
}

void session_note(session *work, const char *format, ...) {
    char note[sizeof(gs_error)];
    va_list values;
    va_start(values, format);
    (void)vsnprintf(note, sizeof note, format, values);
    va_end(values);
    put_span(&work->said.notes, (span){note, strlen(note) + 1});
}

gs_status session_flush(session *work, gs_error *error) {
    return work->pass_on != NULL ? work->pass_on(work, error) : results_write(&work->said, error);
}

gs_status results_write(results *said, gs_error *error) {
    char_vec *const notes = &said->notes.text;
    for (size_t at = 0; at < notes->count; at += strlen(notes->items + at) + 1)
        report("%s", notes->items + at);
    notes->count = 0;
    return said->notes.out_of_memory ? fail_memory(error) : output_flush(&said->out, error);
}

void results_free(results *said) {
    vec_free(&said->out.text);
    vec_free(&said->notes.text);
}
