#include "searcher/speller/check/unspaced.h"

/* The best cover from some letter to the run's end. */
typedef struct {
    uint32_t offset; /* in bytes, of the letter, or of the one that a mark stands on */
    uint32_t uncovered;
    uint32_t step; /* the letters of the entry that it starts with; 0 if it starts with a gap */
} cover;

bool is_unspaced_run(span word) {
    uint32_t first = 0;
    (void)utf8_decode(word.bytes, word.length, &first);
    return letter_runs_on(first);
}

static void offer_entry(void *context, size_t length, uint64_t count, bool case_differs) {
    cover *const from = context;
    (void)count;
    (void)case_differs;
    if (from[length].uncovered <= from->uncovered)
        *from = (cover){from->offset, from[length].uncovered, (uint32_t)length};
}

static void find_covers(const gs_speller *speller, letter_run letters, cover *covers) {
    for (size_t at = letters.count; at-- > 0;) {
        covers[at].uncovered = covers[at + 1].uncovered + 1;
        for (const gs_speller *one = speller; one != NULL; one = one->next)
            for (lexicon_kind kind = LEXICON_MAIN; kind < LEXICONS; kind++)
                lexicon_prefixes(&one->lexicons[kind], run_from(letters, at), offer_entry,
                                 &covers[at]);
    }
}

/* A gap takes in the letter that a mark stands on, and the marks after it. */
static void visit_gaps(span run, letter_run letters, const cover *covers, gap_visitor *visit,
                       void *context) {
    for (size_t at = 0, done = 0; at < letters.count;) {
        if (covers[at].step > 0) {
            at += covers[at].step;
            continue;
        }
        size_t start = at;
        while (start > done && sign_of(letters.items[start]) == SIGN_MARK)
            start--;
        while (at < letters.count &&
               (covers[at].step == 0 || sign_of(letters.items[at]) == SIGN_MARK))
            at++;
        if (!visit(context, text_between(run, covers[start].offset, covers[at].offset)))
            return;
        done = at;
    }
}

/* The end of the letter at `at`, and of the marks on it. */
static size_t cluster_end(span run, size_t at) {
    enum { MOST_MARKS = 30 };
    for (size_t taken = 0; at < run.length && taken <= MOST_MARKS; taken++) {
        uint32_t letter = 0;
        const size_t size = utf8_decode(run.bytes + at, run.length - at, &letter);
        if (taken > 0 && sign_of(letter) != SIGN_MARK)
            break;
        at += size;
    }
    return at;
}

gs_status unspaced_check(gs_speller *speller, span run, gap_visitor *visit, void *context,
                         bool *is_covered, gs_error *error) {
    VEC(cover) covers = {0};
    u32_vec letters = {0};
    u32_vec cluster = {0};
    bool has_memory = vec_reserve(&letters, 1);
    for (size_t at = 0, end = 0; has_memory && at < run.length; at = end) {
        end = cluster_end(run, at);
        const gs_status status =
            word_spelling(text_between(run, at, end), MAX_WORD_LETTERS, &cluster, NULL);
        has_memory = status != GS_ERROR_MEMORY;
        for (size_t i = 0; status == GS_OK && has_memory && i < cluster.count; i++)
            has_memory = vec_push(&letters, cluster.items[i]) &&
                         vec_push(&covers, (cover){(uint32_t)at, 0, 0});
    }
    has_memory = has_memory && vec_push(&covers, (cover){(uint32_t)run.length, 0, 0});
    if (has_memory) {
        find_covers(speller, run_of(&letters), covers.items);
        *is_covered = covers.items->uncovered == 0;
        visit_gaps(run, run_of(&letters), covers.items, visit, context);
    }
    vec_free(&covers);
    vec_free(&letters);
    vec_free(&cluster);
    return has_memory ? GS_OK : fail_memory(error);
}
