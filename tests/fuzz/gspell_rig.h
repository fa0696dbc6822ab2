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
        .settings = {.most = 3},
        .known = {.opened = {{.name = "sample", .index = sample_index("")}}, .count = 1}};
    rig->work = (session){&rig->settings, &rig->known, .pass_on = keep_output};
    REQUIRE(vec_push(&rig->settings.personal_paths, "/dev/null") &&
            session_open(&rig->work, NULL) == GS_OK);
}

static inline void rig_close(gspell_rig *rig) {
    session_close(&rig->work);
    dictionaries_close(&rig->known);
    settings_free(&rig->settings);
}

#endif
