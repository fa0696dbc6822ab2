#include "common/query/query.h"

#include "common/base/error.h"
#include "common/query/pattern.h"
#include "common/query/sites.h"
#include "common/text/fold.h"

enum { PATTERN_SIGNS_PER_LETTER = 100 };

static void clear(query_graph *asked) {
    asked->cells.count = asked->arcs.count = asked->sites.count = 0;
    asked->price_factor = asked->dearest_price = 0;
    asked->uneven = false;
}

gs_status query_from_typed(query_graph *asked, uint32_t flags, const rule_tries *tries,
                           gs_error *error) {
    clear(asked);
    const size_t count = asked->typed.count;
    bool ok = vec_reserve(&asked->cells, count + 2) && vec_reserve(&asked->arcs, count + 1);
    for (uint32_t i = 0; ok && i < count; i++) {
        if ((flags & FOLD_FLAGS) != 0) {
            ok = graph_add_position(asked, &(alternative){i, 0}, 1, flags, GUARD_NONE, GUARD_NONE);
            continue;
        }
        asked->cells.items[asked->cells.count++] = (query_cell){i, 0, GUARD_NONE, GUARD_NONE};
        asked->arcs.items[asked->arcs.count++] = (query_arc){asked->typed.items[i], i + 1, i, 1, 0};
    }
    ok = ok && graph_close(asked, GUARD_NONE) && graph_find_sites(asked, tries);
    return ok ? GS_OK : fail_memory(error);
}

gs_status query_read(query_graph *asked, span text, uint32_t flags, size_t most_letters,
                     const rule_tries *tries, gs_error *error) {
    if ((flags & GS_PATTERN) == 0) {
        TRY(word_to_letters(text, most_letters, "the query", &asked->typed, error));
        return query_from_typed(asked, flags, tries, error);
    }
    TRY(word_to_letters(text, PATTERN_SIGNS_PER_LETTER * most_letters, "the pattern", &asked->typed,
                        error));
    clear(asked);
    TRY(graph_read_pattern(asked, flags, most_letters, error));
    return graph_find_sites(asked, tries) ? GS_OK : fail_memory(error);
}
