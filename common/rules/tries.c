#include "common/rules/tries.h"

#include "common/base/cost.h"
#include "common/base/error.h"
#include "common/base/sort.h"
#include "common/text/fold.h"

/* A rule's path from the root: left side, link, right side. */
typedef struct {
    size_t start; /* in the pool of letters */
    size_t length;
    gs_cost cost;
} rule_path;

/* The paths that pass through one node. */
typedef struct {
    uint32_t first;
    uint32_t end;
} path_range;

typedef VEC(path_range) range_vec;

typedef struct {
    u32_vec letters;
    VEC(rule_path) paths;
    range_vec level; /* beside the nodes of the level that is getting its children */
    range_vec below;
} trie_source;

static void note_cost(rule_tries *tries, gs_cost cost) {
    if (cost == 0 || cost == COST_NEVER)
        return;
    tries->factor = cost_common_factor(tries->factor, cost);
    tries->cheapest = tries->cheapest == 0 ? cost : MIN(tries->cheapest, cost);
    tries->dearest = MAX(tries->dearest, cost);
}

static void note_lengths(rule_tries *tries, size_t left, size_t right, gs_cost cost) {
    length_prices *const prices = &tries->per_letter;
    if (left > right)
        prices->shrink = MIN(prices->shrink, cost / (gs_cost)(left - right));
    if (left < right)
        prices->grow = MIN(prices->grow, cost / (gs_cost)(right - left));
    tries->longest_right = MAX(tries->longest_right, right);
}

/* Adds the last path again with its right side reversed. `link` is the link's place in it. */
static bool add_reversed_path(trie_source *source, size_t link, anchor where) {
    const rule_path path = source->paths.items[source->paths.count - 1];
    const size_t start = source->letters.count;
    if (!vec_resize(&source->letters, start + path.length))
        return false;
    uint32_t *const letters = source->letters.items;
    for (size_t i = 0; i < path.length; i++)
        letters[start + i] = letters[path.start + (i <= link ? i : path.length + link - i)];
    letters[start + link] = rule_link(where, BACKWARD);
    return vec_push(&source->paths, (rule_path){start, path.length, path.cost});
}

static bool collect_paths(trie_source *source, rule_tries *tries, const gs_rules *rules,
                          side_speller *spell, void *context) {
    u32_vec *const letters = &source->letters;
    for (size_t i = 0; i < rules->list.count; i++) {
        const rule *const next = &rules->list.items[i];
        const uint32_t *const left = rules->letters.items + next->letters;
        const size_t start = letters->count;
        if (!spell(context, left, next->left_length, letters))
            return false;
        const size_t link = letters->count - start;
        if (!vec_push(letters, rule_link(next->anchor, FORWARD)) ||
            !spell(context, left + next->left_length, next->right_length, letters))
            return false;
        const size_t length = letters->count - start;
        if (next->cost == COST_NEVER || length == 1) /* folding can empty both sides */
            continue;
        if (!vec_push(&source->paths, (rule_path){start, length, next->cost}) ||
            !add_reversed_path(source, link, next->anchor))
            return false;
        note_cost(tries, next->cost);
        note_lengths(tries, link, length - link - 1, next->cost);
    }
    return true;
}

static int compare_paths(const void *left, const void *right, void *pool) {
    const rule_path *const a = left;
    const rule_path *const b = right;
    const uint32_t *const letters = pool;
    for (size_t i = 0; i < MIN(a->length, b->length); i++)
        if (letters[a->start + i] != letters[b->start + i])
            return ORDER(letters[a->start + i], letters[b->start + i]);
    return ORDER(a->length, b->length);
}

static bool add_node(rule_tries *tries, trie_source *source, uint32_t letter, path_range range) {
    return vec_push(&tries->nodes, (rule_node){letter, 0, COST_NEVER, COST_NEVER}) &&
           vec_push(&source->below, range);
}

/* Breadth first, so that each node's children lie side by side. */
static bool add_children(rule_tries *tries, trie_source *source, size_t parent, path_range range,
                         size_t depth) {
    rule_node node = tries->nodes.items[parent];
    node.child_offset = (uint32_t)(tries->nodes.count - parent);
    const size_t first_child = tries->nodes.count;
    for (uint32_t i = range.first; i < range.end; i++) {
        const rule_path *const path = &source->paths.items[i];
        if (path->length == depth) {
            node.cost = MIN(node.cost, path->cost);
            continue;
        }
        node.least_below = MIN(node.least_below, path->cost);
        const uint32_t letter = source->letters.items[path->start + depth];
        if ((tries->nodes.count == first_child ||
             tries->nodes.items[tries->nodes.count - 1].letter != letter) &&
            !add_node(tries, source, letter, (path_range){i, i}))
            return false;
        source->below.items[source->below.count - 1].end++;
    }
    tries->nodes.items[parent] = node;
    return true;
}

static bool add_nodes(rule_tries *tries, trie_source *source) {
    if (!add_node(tries, source, 0, (path_range){0, (uint32_t)source->paths.count}))
        return false;
    for (size_t parent = 0, depth = 0; source->below.count > 0; depth++) {
        const range_vec done = source->level;
        source->level = source->below;
        source->below = done;
        source->below.count = 0;
        for (size_t i = 0; i < source->level.count; i++)
            if (!add_children(tries, source, parent++, source->level.items[i], depth))
                return false;
    }
    return vec_push(&tries->nodes, (rule_node){0});
}

static gs_status build(rule_tries *tries, const gs_rules *rules, side_speller *spell, void *context,
                       gs_error *error) {
    *tries = (rule_tries){.plain = rules != NULL ? rules->plain : PLAIN_COSTS_INIT};
    tries->per_letter = (length_prices){MIN(tries->plain.remove, COST_DEAREST_STEP),
                                        MIN(tries->plain.add, COST_DEAREST_STEP)};
    note_cost(tries, tries->plain.replace);
    note_cost(tries, tries->plain.add);
    note_cost(tries, tries->plain.remove);
    note_cost(tries, tries->plain.swap);

    trie_source source = {0};
    bool ok = rules == NULL || collect_paths(&source, tries, rules, spell, context);
    ok = ok && sort_items(source.paths.items, source.paths.count, sizeof(rule_path), compare_paths,
                          source.letters.items);
    ok = ok && add_nodes(tries, &source);
    vec_free(&source.letters);
    vec_free(&source.paths);
    vec_free(&source.level);
    vec_free(&source.below);
    return ok ? GS_OK : fail_memory(error);
}

static bool spell_folded(void *flags, const uint32_t *letters, size_t count, u32_vec *spelled) {
    return fold_append(spelled, letters, count, *(const uint32_t *)flags);
}

typedef struct {
    const gs_rules *rules;
    const char *text; /* instead of `rules`, unless NULL */
    side_speller *spell;
    void *context;
} rule_source;

static gs_status make_tries(void *tries, const void *source, gs_error *error) {
    const rule_source *const from = source;
    if (from->text == NULL)
        return build(tries, from->rules, from->spell, from->context, error);
    gs_rules *rules = NULL;
    TRY(gs_rules_new(&rules, error));
    gs_status status = gs_rules_add(rules, from->text, error);
    if (status == GS_OK)
        status = build(tries, rules, from->spell, from->context, error);
    gs_rules_free(rules);
    return status;
}

static void clear_tries(void *tries) {
    vec_free(&((rule_tries *)tries)->nodes);
}

static gs_status take(const object_cache *owner, uint32_t key, rule_source source,
                      const rule_tries **tries, gs_error *error) {
    static const cached_kind kind = {sizeof(rule_tries), make_tries, clear_tries};
    void *taken = NULL;
    const gs_status status = object_cache_get(owner, &kind, key, &source, &taken, error);
    *tries = taken;
    return status;
}

gs_status rule_tries_take(const gs_rules *rules, uint32_t flags, const rule_tries **tries,
                          gs_error *error) {
    /* A set of plain costs alone may be a constant. */
    const object_cache *const owner = rules != NULL && rules->list.count > 0 ? &rules->tries : NULL;
    return take(owner, flags & FOLD_FLAGS, (rule_source){rules, NULL, spell_folded, &flags}, tries,
                error);
}

gs_status rule_tries_take_text(const object_cache *owner, const char *text, uint32_t flags,
                               const rule_tries **tries, gs_error *error) {
    return take(owner, flags & FOLD_FLAGS, (rule_source){NULL, text, spell_folded, &flags}, tries,
                error);
}

gs_status rule_tries_spelled(const gs_rules *rules, side_speller *spell, void *context,
                             const rule_tries **tries, gs_error *error) {
    return take(NULL, 0, (rule_source){rules, NULL, spell, context}, tries, error);
}
