/* A session of gspell on the sample index, whose output stays in memory. */
#ifndef GS_FUZZ_GSPELL_RIG_H
#define GS_FUZZ_GSPELL_RIG_H

#include "searcher/commands/gspell/session.h"
#include "tests/fuzz/harness.h"

typedef struct {
    gspell_settings settings;
    dictionaries known;
    session work;
} gspell_rig;

static inline gs_status keep_output(session *work, gs_error *error) {
    (void)work;
    (void)error;
    return GS_OK;
}

/* Words that it is told to save go nowhere. */
static inline void rig_open(gspell_rig *rig) {
    *rig = (gspell_rig){
        .settings = {.shared.index_named = true, .most = 3, .saving_path = "/dev/null"},
        .known = {.asked_for = "",
                  .opened = {{.name = "sample", .index = sample_index("")}},
                  .count = 1}};
    rig->work = (session){&rig->settings, .known = &rig->known, .pass_on = keep_output};
    session_open(&rig->work);
    REQUIRE(dictionaries_speller(&rig->known, &rig->work.speller, NULL) == GS_OK);
}

static inline void rig_close(gspell_rig *rig) {
    session_close(&rig->work);
    lookup_close(rig->known.opened);
    settings_free(&rig->settings);
}

#endif
