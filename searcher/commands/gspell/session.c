#include "searcher/commands/gspell/session.h"

#include <stdarg.h>
#include <stdio.h>

void session_open(session *work) {
    work->personal.settings = work->settings;
    work->personal.changed = true;
}

void session_close(session *work) {
    gs_speller_free(work->speller);
    personal_free(&work->personal);
    results_free(&work->said);
}

static gs_status make_speller(session *work, gs_error *error) {
    TRY(dictionaries_speller(work->known, &work->speller, error));
    gs_speller_use_context(work->speller, !work->settings->no_context);
    gs_speller_set_source(work->speller, work->settings->source);
    return personal_apply(&work->personal, work->speller, true, error);
}

static void drop_speller(session *work) {
    gs_speller_free(work->speller);
    work->speller = NULL;
}

gs_status session_refresh(session *work, gs_error *error) {
    if (!work->is_alone || work->known == NULL || !dictionaries_are_stale(work->known))
        return GS_OK;
    drop_speller(work);
    work->has_lost_index = true;
    TRY(dictionaries_reopen(work->known, error));
    TRY(make_speller(work, error));
    work->has_lost_index = false;
    return GS_OK;
}

gs_status session_move_to(session *work, const char *file, bool afresh, gs_error *error) {
    work->text_language[0] = '\0';
    return personal_move_to(&work->personal, file, afresh, error);
}

/* "" for the default. `source` gets the file that names them. */
static const char *language_for(const session *work, const char *name, const char **source) {
    const personal_words *const personal = &work->personal;
    *source = name;
    if (work->settings->shared.index_named)
        return "";
    if (work->text_language[0] != '\0')
        return work->text_language;
    const bool is_listed = personal->listed.language[0] != '\0';
    *source = is_listed ? personal->lists.items + personal->language_list : "-p";
    return is_listed ? personal->listed.language : work->settings->personal.language;
}

gs_status session_prepare(session *work, const char *name, span text, gs_error *error) {
    if (work->text_language[0] == '\0' && !work->settings->shared.index_named)
        (void)find_language_mark(text, work->text_language);
    const char *source = NULL;
    const char *const language = language_for(work, name, &source);
    if (work->known != NULL && strcmp(work->known->asked_for, language) == 0)
        return personal_apply(&work->personal, work->speller, false, error);
    drop_speller(work);
    gs_status status = dictionaries_get(work->sets, language, work->settings->mode == MODE_SERVER,
                                        &work->known, error);
    if (status != GS_OK && language[0] != '\0') {
        error_locate(error, "gspell:language", 0);
        error_locate(error, source, 0);
    }
    if (status == GS_OK)
        status = make_speller(work, error);
    if (status != GS_OK)
        work->known = NULL;
    return status;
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
