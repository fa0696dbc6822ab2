#include "searcher/engine/plan/lengths.h"

#include "common/base/limits.h"

/* The lengths from 1 to `most`, in no more than `most_bits` bits. */
static inline label_set up_to(int64_t most, int64_t most_bits) {
    return (UINT64_C(1) << MIN(MAX(most, 0), most_bits)) - 1;
}

static int64_t affordable(gs_cost slack, gs_cost price) {
    if (slack < price)
        return 0;
    return price == 0 ? MOST_FOLDED_LETTERS : MIN(slack / price, MOST_FOLDED_LETTERS);
}

/* Reading the lengths costs a second cache line for each node, which only a long query with several
 * edits to spend wins back. */
static bool is_worthwhile(const plan *made, length_prices prices) {
    enum { LEAST_EDITS = 4, LETTERS_FOR_EACH = 2, SPARE_LETTERS = 4 };
    const int64_t edits = affordable(made->threshold, prices.shrink);
    return edits >= LEAST_EDITS &&
           made->last >= MIN(LETTERS_FOR_EACH * edits + SPARE_LETTERS, edits + 2 * SPARE_LETTERS);
}

void plan_lengths(plan *made, const query_graph *asked, const rule_tries *tries) {
    const length_prices prices =
        query_length_prices(asked, tries, made->open_end ? GS_PREFIX : GS_WHOLE);
    /* The index counts stored letters, which need not be as many as the folded ones. */
    made->by_lengths = !made->letters->irregular && is_worthwhile(made, prices);
    if (!made->by_lengths)
        return;
    int64_t earlier = -1;
    for (size_t bucket = made->buckets; bucket-- > 0;) {
        const gs_cost slack =
            made->threshold - (gs_cost)(bucket << made->bucket_shift) * made->unit;
        const int64_t fewer = affordable(slack, prices.shrink);
        const int64_t more = affordable(slack, prices.grow);
        if (fewer + more == earlier)
            continue;
        earlier = fewer + more;
        label_set *const forward = made->passes[FORWARD].wanted.items + bucket * made->width;
        label_set *const backward = made->passes[BACKWARD].wanted.items + bucket * made->width;
        for (int64_t cell = 0, rest = made->last; rest >= 0; cell++, rest--) {
            const label_set lengths =
                (up_to(rest + more, LENGTH_BITS) & ~up_to(rest - fewer - 1, LENGTH_BITS - 1))
                << LENGTHS_SHIFT;
            forward[cell] |= lengths;
            backward[cell] |= lengths;
        }
    }
}
