#include "searcher/speller/check/notices.h"

#include "searcher/speller/check/listed.h"
#include "searcher/speller/check/repeats.h"

static int by_start(const void *one, const void *other) {
    const notice *const notices[] = {one, other};
    return notices[0]->start != notices[1]->start ? ORDER(notices[0]->start, notices[1]->start)
                                                  : ORDER(notices[0]->kind, notices[1]->kind);
}

gs_status notices_collect(gs_speller *speller, size_t start, uint32_t flags, gs_error *error) {
    document_state *const document = &speller->document;
    document->notices.count = 0;
    TRY(listed_collect(speller, start, error));
    if ((flags & GS_FIND_ALONE) == 0 && !document->is_left_to_its_language)
        TRY(repeats_collect(speller, start, error));
    notice *const all = document->notices.items;
    size_t kept = 0;
    if (document->notices.count > 1)
        qsort(all, document->notices.count, sizeof *all, by_start);
    for (size_t i = 0; i < document->notices.count; i++)
        if ((all[i].is_likely || (flags & GS_FIND_LIKELY) == 0) &&
            (kept == 0 || all[kept - 1].end <= all[i].start))
            all[kept++] = all[i];
    document->notices.count = kept;
    return GS_OK;
}
