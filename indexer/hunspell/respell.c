/* A letter binds if it can change together with the one before it. So each cluster, of a letter and
 * those that bind after it, is respelled by itself. */
#include "indexer/hunspell/respell.h"

#include <utf8proc.h>

typedef enum { UNSEEN, FREE, BINDS } letter_habit;

typedef struct {
    const morphology *language;
    const automaton *words;
    budget *work;
    bool at_root;
    bool is_needed;
    draft pieces;
    run_id *respelled; /* for each node: its words that start with a free letter, or are empty */
    bool *has_binding; /* for each node: whether some of its words do not */
    char_vec text;
    u32_vec normal;
    uint32_t converted[FORM_ROOM];
    uint8_t habits[LAST_CODE_POINT + 1];
} respelling;

static bool is_mark(uint32_t letter) {
    enum { FIRST_HANGUL_VOWEL = 0x1161, LAST_HANGUL_FINAL = 0x11C2 };
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)letter);
    return category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_MC ||
           (letter >= FIRST_HANGUL_VOWEL && letter <= LAST_HANGUL_FINAL);
}

/* Leaves the result in `normal`. */
static bool respell_cluster(respelling *job, letter_run cluster) {
    const size_t length = morphology_convert(job->language, job->language->header.respelling,
                                             cluster, job->converted, FORM_ROOM);
    job->text.count = 0;
    if (!budget_check(job->work, length != SIZE_MAX, GS_ERROR_LIMIT) ||
        !budget_allocated(job->work, utf8_append(&job->text, job->converted, length)))
        return false;
    const gs_status status = text_to_letters((span){job->text.items, job->text.count}, FORM_ROOM,
                                             "a form", &job->normal, NULL);
    return budget_check(job->work, status == GS_OK, status) && budget_spend(job->work, 4 * length);
}

static walk_order note_binding(void *context, letter_run key, run_id node) {
    (void)node;
    respelling *const job = context;
    if (key.count > 1)
        job->habits[key.items[key.count - 1]] = BINDS;
    return WALK_DOWN;
}

static void survey(respelling *job) {
    const morphology *const language = job->language;
    automaton_walk(&language->runs, language->header.respelling, note_binding, job, job->work);
    for (run_id id = 0; id <= job->words->root; id++) {
        const letter_run letters = node_at(&job->words->nodes.table, id).letters;
        for (size_t at = 0; at < letters.count; at++) {
            const uint32_t *const letter = &letters.items[at];
            if (job->habits[*letter] == UNSEEN && respell_cluster(job, (letter_run){letter, 1})) {
                job->habits[*letter] = is_mark(*letter) ? BINDS : FREE;
                job->is_needed |= job->normal.count != 1 || job->normal.items[0] != *letter;
            }
            job->has_binding[id] |= job->habits[*letter] == BINDS;
        }
        job->is_needed |= job->has_binding[id];
    }
}

static walk_order add_cluster(void *context, letter_run cluster, run_id node) {
    respelling *const job = context;
    if (cluster.count == 0)
        return WALK_DOWN;
    const bool binds = job->habits[cluster.items[cluster.count - 1]] == BINDS;
    if (cluster.count == 1 ? binds && !job->at_root : !binds)
        return WALK_PAST;
    if (job->respelled[node] != EMPTY_RUN && respell_cluster(job, cluster))
        draft_add(&job->pieces, run_of(&job->normal), NO_LETTERS, job->respelled[node]);
    return job->has_binding[node] ? WALK_DOWN : WALK_PAST;
}

static automaton respell_nodes(respelling *job) {
    const run_table *const nodes = &job->words->nodes.table;
    run_store store = {.work = job->work};
    job->pieces.store = &store;
    for (run_id id = 1; id <= job->words->root && job->work->status == GS_OK; id++) {
        job->at_root = id == job->words->root;
        draft_add(&job->pieces, NO_LETTERS, NO_LETTERS,
                  draft_end(&job->pieces, node_at(nodes, id).value));
        automaton_walk(nodes, id, add_cluster, job, job->work);
        job->respelled[id] = draft_finish(&job->pieces, (draft_mark){0, 0});
    }
    draft_free(&job->pieces);
    store_close(&store);
    const automaton made =
        automaton_select(&store.table, job->respelled[job->words->root], IS_WORD, 0, job->work);
    store_free(&store);
    return made;
}

void respell(const morphology *language, automaton *words, budget *work) {
    respelling *const job = calloc(1, sizeof *job);
    if (job == NULL) {
        (void)budget_allocated(work, false);
        return;
    }
    job->language = language;
    job->words = words;
    job->work = work;
    job->respelled = calloc((size_t)words->root + 1, sizeof *job->respelled);
    job->has_binding = calloc((size_t)words->root + 1, sizeof *job->has_binding);
    if (budget_allocated(work, job->respelled != NULL && job->has_binding != NULL))
        survey(job);
    if (job->is_needed) {
        const automaton made = respell_nodes(job);
        automaton_free(words);
        *words = made;
    }
    free(job->respelled);
    free(job->has_binding);
    vec_free(&job->text);
    vec_free(&job->normal);
    free(job);
}
