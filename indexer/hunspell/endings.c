#include "indexer/hunspell/endings.h"

#include "indexer/automaton/automaton.h"

typedef struct {
    size_t cut; /* so many of the word's last letters give way to `letters` and then to `node` */
    letter_run letters;
    run_id node;
} ending;

typedef struct {
    prefix_masks *masks;
    const morphology *language;
    budget *work;
    draft pieces;
    VEC(ending) pending; /* of each ending that is being made */
    memo_table known;
    uint32_t memo_states;
    uint32_t suffixed[2][FORM_ROOM]; /* the stem with one suffix, and with two */
} ending_maker;

/* What is being asked. Its context, which stands for `made`, is the same for all that it gives. */
typedef struct {
    derivation made;
    uint32_t context;
    letter_run word;
} ending_request;

/* The memo is a tree. Its first key is the request's, and each further one a letter from the word's
 * end. A value is twice a state of the tree, or twice a node plus 1. */
enum { BY_LETTER, BY_FLAG, BY_FLAG_SET };

static memo_key key_of_letter(uint32_t state, letter_run word, size_t depth) {
    const uint32_t letter = 2 * word.items[word.count - 1 - depth] + (depth + 1 == word.count);
    return (memo_key){(uint64_t)state << 32 | letter, BY_LETTER};
}

static bool recall(const ending_maker *maker, memo_key key, letter_run word, ending *found) {
    uint32_t value = memo_get(&maker->known, key);
    size_t depth = 0;
    for (; value % 2 == 0 && depth < word.count; depth++)
        value = memo_get(&maker->known, key_of_letter(value, word, depth));
    *found = (ending){depth, NO_LETTERS, value / 2};
    return budget_spend(maker->work, 2 * depth + 2) && value != NOT_KNOWN && value % 2 == 1;
}

static void remember(ending_maker *maker, memo_key key, letter_run word, ending made) {
    for (size_t depth = 0; depth < made.cut; depth++) {
        uint32_t state = memo_get(&maker->known, key);
        if (state == NOT_KNOWN)
            memo_put(&maker->known, key, state = 2 * maker->memo_states++, maker->work);
        key = key_of_letter(state, word, depth);
    }
    memo_put(&maker->known, key, 2 * made.node + 1, maker->work);
}

/* Makes one of the pending endings from `first` on. They depend on the last `read` letters. */
static ending unite(ending_maker *maker, letter_run word, size_t first, size_t read) {
    const draft_mark mark = draft_begin(&maker->pieces);
    for (size_t i = first; i < maker->pending.count; i++)
        read = MAX(read, maker->pending.items[i].cut);
    for (size_t i = first; i < maker->pending.count; i++) {
        const ending one = maker->pending.items[i];
        draft_add(&maker->pieces, (letter_run){word.items + word.count - read, read - one.cut},
                  one.letters, one.node);
    }
    maker->pending.count = first;
    return (ending){read, NO_LETTERS, draft_finish(&maker->pieces, mark)};
}

static void add_pending(ending_maker *maker, ending one) {
    (void)budget_allocated(maker->work, vec_push(&maker->pending, one));
}

/* Raises `read` to the number of letters that it had to look at. */
static bool suffix_fits(const morphology *language, const affix *suffix, letter_run word,
                        size_t *read) {
    const letter_run strip = morphology_run(language, suffix->strip);
    const number_run tests = morphology_run(language, suffix->condition);
    for (size_t depth = 1; depth <= MAX(strip.count, tests.count); depth++) {
        if (depth > word.count)
            return false;
        *read = MAX(*read, depth);
        const uint32_t letter = word.items[word.count - depth];
        if ((depth <= strip.count && strip.items[strip.count - depth] != letter) ||
            (depth <= tests.count &&
             !letter_fits(language, tests.items[tests.count - depth], letter)))
            return false;
    }
    return strip.count < word.count ||
           (morphology_has(language, STRIPS_ALL) && suffix->add != EMPTY_RUN);
}

static ending ending_of_flags(ending_maker *maker, const ending_request *asked, run_id flags);

static ending ending_of_suffix(ending_maker *maker, const ending_request *asked,
                               const affix *suffix) {
    const size_t strip = morphology_run(maker->language, suffix->strip).count;
    const letter_run add = morphology_run(maker->language, suffix->add);
    const bool is_outer = asked->made.inner != NULL;
    uint32_t *const room = maker->suffixed[is_outer];
    (void)run_copy(run_copy(room, run_until(asked->word, asked->word.count - strip)), add);
    ending_request next = {asked->made,
                           context_of_suffix(maker->masks, asked->context, suffix),
                           {room, asked->word.count - strip + add.count}};
    *(is_outer ? &next.made.outer : &next.made.inner) = suffix;
    const ending after = ending_of_flags(maker, &next, is_outer ? EMPTY_RUN : suffix->further);
    const size_t kept = add.count - MIN(after.cut, add.count);
    return (ending){strip + after.cut - (add.count - kept), run_until(add, kept), after.node};
}

static ending ending_of_flag(ending_maker *maker, const ending_request *asked, uint32_t flag) {
    const affix_vec *const all = &maker->masks->suffixes;
    const memo_key key = {(uint64_t)asked->context << 32 | flag, BY_FLAG};
    ending made;
    if (recall(maker, key, asked->word, &made))
        return made;
    const size_t first = maker->pending.count;
    size_t read = 0;
    for (size_t i = first_suffix(maker->masks, flag);
         i < all->count && all->items[i].flag == flag && budget_spend(maker->work, 1); i++)
        if (suffix_fits(maker->language, &all->items[i], asked->word, &read))
            add_pending(maker, ending_of_suffix(maker, asked, &all->items[i]));
    made = unite(maker, asked->word, first, read);
    remember(maker, key, asked->word, made);
    return made;
}

/* A stem may also take a suffix that one of its prefixes allows. */
static void add_suffixes_of_prefixes(ending_maker *maker, ending_request asked) {
    const number_run flags = run_of(&maker->masks->flags_of_prefixes);
    asked.context = context_of_lent_flag(maker->masks, asked.context);
    for (size_t i = 0; i < flags.count; i++)
        if (!run_has(asked.made.stem.flags, flags.items[i]))
            add_pending(maker, ending_of_flag(maker, &asked, flags.items[i]));
}

/* The word as it is, and with the suffixes that the flags name. */
static ending ending_of_flags(ending_maker *maker, const ending_request *asked, run_id flags) {
    const memo_key key = {(uint64_t)asked->context << 32 | flags, BY_FLAG_SET};
    ending made;
    if (recall(maker, key, asked->word, &made))
        return made;
    const size_t first = maker->pending.count;
    const uint32_t mask = prefix_mask_of(maker->masks, asked->context, asked->made);
    add_pending(maker, (ending){0, NO_LETTERS, draft_end(&maker->pieces, mask)});
    const number_run named = flags_at(maker->language, flags).flags;
    for (size_t i = 0; i < named.count && maker->work->status == GS_OK; i++)
        add_pending(maker, ending_of_flag(maker, asked, named.items[i]));
    if (asked->made.inner == NULL)
        add_suffixes_of_prefixes(maker, *asked);
    made = unite(maker, asked->word, first, 0);
    remember(maker, key, asked->word, made);
    return made;
}

static walk_order add_stem(void *context, letter_run word, run_id node) {
    ending_maker *const maker = context;
    const number_run homonyms =
        morphology_run(maker->language, node_at(&maker->language->runs, node).value);
    for (size_t i = 0; i < homonyms.count; i++) {
        const flag_set stem = flags_at(maker->language, homonyms.items[i]);
        const ending_request asked = {{.stem = stem}, context_of_stem(maker->masks, stem), word};
        const ending made = ending_of_flags(maker, &asked, homonyms.items[i]);
        if (maker->work->status == GS_OK)
            draft_add(&maker->pieces, run_until(word, word.count - made.cut), NO_LETTERS,
                      made.node);
    }
    return WALK_DOWN;
}

run_id endings_build(prefix_masks *masks, run_store *store) {
    ending_maker *const maker = calloc(1, sizeof *maker);
    if (maker == NULL)
        return budget_allocated(store->work, false);
    maker->masks = masks;
    maker->language = masks->language;
    maker->work = store->work;
    maker->pieces.store = store;
    maker->pieces.bit_runs = &masks->bit_runs;
    automaton_walk(&maker->language->runs, maker->language->header.stems, add_stem, maker,
                   maker->work);
    memo_free(&maker->known);
    const run_id root = draft_finish(&maker->pieces, (draft_mark){0, 0});
    draft_free(&maker->pieces);
    vec_free(&maker->pending);
    free(maker);
    return root;
}
