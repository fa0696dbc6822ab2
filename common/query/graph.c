#include "common/query/graph.h"

#include "common/text/fold.h"

static bool add_cell(query_graph *asked, guard letters, guard gap) {
    return vec_push(&asked->cells, (query_cell){(uint32_t)asked->arcs.count, 0, letters, gap});
}

/* An accent that folds away is shown with the letter that it follows. */
static void join_to_last_arc(query_graph *asked, uint32_t typed) {
    if (asked->arcs.count == 0)
        return;
    query_arc *const arc = &asked->arcs.items[asked->arcs.count - 1];
    arc->typed_count += arc->typed + arc->typed_count == typed;
}

bool graph_add_position(query_graph *asked, const alternative *alternatives, size_t count,
                        uint32_t flags, guard letters, guard gap) {
    uint32_t folded[MAX_FOLDED];
    const uint32_t start = (uint32_t)asked->cells.count;
    const size_t first_arc = asked->arcs.count;
    uint32_t inner = start + 1;
    for (size_t i = 0; i < count; i++) {
        const uint32_t typed = alternatives[i].typed;
        const size_t length = fold_letter(asked->typed.items[typed], flags, folded);
        if (length == 0) {
            join_to_last_arc(asked, typed);
            return true;
        }
        if ((i == 0 && !add_cell(asked, letters, gap)) ||
            !vec_push(&asked->arcs, (query_arc){folded[0], length > 1 ? inner : 0, typed, 1,
                                                alternatives[i].price}))
            return false;
        inner += (uint32_t)length - 1;
    }
    const uint32_t end = inner;
    asked->uneven = asked->uneven || (count > 1 && end > start + 1);
    for (size_t i = 0; i < count; i++) {
        const query_arc first = asked->arcs.items[first_arc + i];
        if (first.to == 0) {
            asked->arcs.items[first_arc + i].to = end;
            continue;
        }
        const size_t length = fold_letter(asked->typed.items[first.typed], flags, folded);
        for (uint32_t j = 1; j < length; j++)
            if (!add_cell(asked, letters, letters) ||
                !vec_push(&asked->arcs, (query_arc){folded[j], j + 1 < length ? first.to + j : end,
                                                    first.typed + 1, 0, 0}))
                return false;
    }
    return true;
}

bool graph_close(query_graph *asked, guard gap) {
    asked->last = (uint32_t)asked->cells.count;
    return vec_reserve(&asked->arcs, 1) && add_cell(asked, GUARD_NONE, gap) &&
           add_cell(asked, GUARD_ALL, GUARD_ALL);
}

void query_free(query_graph *asked) {
    vec_free(&asked->cells);
    vec_free(&asked->arcs);
    vec_free(&asked->sites);
    vec_free(&asked->typed);
    vec_free(&asked->set);
}
