/* gspell: checks and corrects text. */

#include "common/os/files.h"
#include "searcher/commands/gspell/files.h"
#include "searcher/commands/gspell/lsp/server.h"
#include "searcher/commands/gspell/protocol.h"

const char command_name[] = "gspell";

static const char banner[] = "@(#) International Ispell Version 3.1.20 (but really gspell %s)\n";

static gs_status converse(session *work, exit_status *outcome, gs_error *error) {
    const gspell_mode mode = work->settings->mode;
    session_open(work);
    TRY(session_move_to(work, NULL, false, error));
    TRY(session_prepare(work, NULL, span_of(""), error));
    if (mode == MODE_SERVER)
        return serve(work, STANDARD_INPUT, outcome, error);
    protocol_state protocol = {.syntax = work->settings->syntax};
    if (mode == MODE_PROTOCOL)
        put_format(&work->said.out, banner, gs_version());
    const gs_status status = answer_lines(&(dialogue){.work = work, .context = &protocol},
                                          mode == MODE_SUGGEST   ? suggest_line
                                          : mode == MODE_SEGMENT ? segment_line
                                                                 : protocol_line,
                                          error);
    protocol_free(&protocol);
    *outcome = mode == MODE_SUGGEST && work->said.findings == 0 ? EXIT_NO : EXIT_YES;
    return status;
}

static gs_status run(gspell_settings *settings, session *work, exit_status *outcome,
                     gs_error *error) {
    const gspell_mode mode = settings->mode;
    if (mode == MODE_VERSION) {
        put_format(&work->said.out, banner, gs_version());
        return session_flush(work, error);
    }
    TRY(personal_read_named(settings, error));
    TRY(dictionary_sets_open(work->sets, &settings->shared, error));
    if (settings->shared.index_named) /* any other may turn out not to be needed */
        TRY(dictionaries_get(work->sets, "", false, &(dictionaries *){NULL}, error));
    if (mode != MODE_REPORT && mode != MODE_FIX && mode != MODE_LIST)
        return converse(work, outcome, error);
    TRY(check_files(settings, work->sets, &work->said, error));
    *outcome =
        work->said.findings > 0 && (mode == MODE_REPORT || settings->diffs) ? EXIT_NO : EXIT_YES;
    return GS_OK;
}

int main(int argc, char **argv) {
    gspell_settings settings = {0};
    dictionary_sets sets = {.lock = MUTEX_INIT};
    session work = {&settings, &sets, .is_alone = true};
    exit_status outcome = EXIT_YES;
    gs_error error;
    gs_status status = settings_read(&settings, argc, argv, &error);
    if (status == GS_OK && !settings.shared.answered)
        status = run(&settings, &work, &outcome, &error);
    outcome = work.said.troubled ? EXIT_TROUBLE : outcome;
    session_close(&work);
    dictionary_sets_close(&sets);
    settings_free(&settings);
    return (int)report_outcome(status, &error, outcome);
}
