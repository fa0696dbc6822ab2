/* Checks the structure of an index: everything that a search takes on trust. */
#include <string.h>

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/base/error.h"
#include "common/index/seal.h"
#include "common/index/store.h"
#include "common/index/trie.h"

/* Stands for a set of words, however many. A letter is a symmetric matrix, a word the product of
 * its letters, and a set the sum of its words, applied to a seed. Reversing the words transposes
 * that sum, so the two tries can be compared without going through their entries. */
typedef struct {
    uint64_t parts[2];
} fingerprint;

static const fingerprint seeds[DIRECTIONS] = {{{0x9E3779B97F4A7C15, 0xC2B2AE3D27D4EB4F}},
                                              {{0x165667B19E3779F9, 0x27D4EB2F165667C4}}};

/* What lies below an edge. Subtrees are shared, so each is worked out once. */
typedef struct {
    uint64_t words;
    uint64_t edges; /* as if nothing were shared */
    fingerprint print;
    uint16_t height;
    bool known;
} subtree;

/* An edge on the way down, and what its children have shown so far. */
typedef struct {
    uint32_t slot;
    child_cursor children;
    uint32_t label; /* of the latest child */
    length_set lengths;
} open_edge;

/* Too large for a small stack. */
typedef union {
    open_edge way_down[MAX_WORD_LETTERS + 1];
    trie_trail trail;
} verify_scratch;

typedef struct {
    const gs_index *index;
    const trie *tree;
    uint64_t most_words;
    subtree *subtrees; /* beside the slots */
    open_edge *way_down;
} trie_check;

static gs_status check_alphabet(const gs_index *index, gs_error *error) {
    uint8_t *const seen = calloc(LAST_CODE_POINT / 8 + 1, 1);
    if (seen == NULL)
        return fail_memory(error);
    bool sound = true;
    for (uint32_t label = 0; sound && label < index->letter_count; label++) {
        const uint32_t letter = index->alphabet[label];
        sound = (seen[letter / 8] >> letter % 8 & 1) == 0 &&
                (label == 0 || label >= COMMON_LABELS || index->alphabet[label - 1] < letter);
        seen[letter / 8] |= (uint8_t)(1U << letter % 8);
    }
    free(seen);
    return sound ? GS_OK : fail_damaged(error, "the alphabet repeats a letter or is out of order");
}

/* The node's slots must all come before its edge, which rules out cycles. */
static bool node_is_sound(const gs_index *index, const trie *tree, uint32_t slot) {
    const trie_edge edge = tree->slots[slot].edge;
    const uint64_t rare = edge_child(edge, COMMON_LABELS);
    if (rare > slot || (index->letter_count <= COMMON_LABELS && edge.mask >> index->letter_count))
        return false;
    if ((edge.mask & RARE_BIT) == 0)
        return true;
    const uint64_t count = tree->slots[rare].tag.remaining;
    if (count == 0 || rare + 2 * count > slot)
        return false;
    uint32_t previous = 0;
    for (uint64_t i = 0; i < count; i++) {
        const rare_tag tag = tree->slots[rare + 2 * i].tag;
        if (tag.remaining != count - i || tag.label < COMMON_LABELS ||
            tag.label >= index->letter_count || index->alphabet[tag.label] <= previous)
            return false;
        previous = index->alphabet[tag.label];
    }
    return true;
}

/* The determinant is odd, so no letter loses a bit. */
static void add_after_letter(fingerprint *sum, uint32_t letter, fingerprint below) {
    const uint64_t first = XXH3_64bits_withSeed(&letter, sizeof letter, 0) | 1;
    const uint64_t shared = XXH3_64bits_withSeed(&letter, sizeof letter, 1) | 1;
    const uint64_t last = XXH3_64bits_withSeed(&letter, sizeof letter, 2) << 1;
    sum->parts[0] += first * below.parts[0] + shared * below.parts[1];
    sum->parts[1] += shared * below.parts[0] + last * below.parts[1];
}

static uint64_t dot_product(fingerprint a, fingerprint b) {
    return a.parts[0] * b.parts[0] + a.parts[1] * b.parts[1];
}

/* Adds the known subtree at `child` to its parent's. */
static bool child_is_sound(const trie_check *check, open_edge *parent, uint32_t child) {
    const trie *const tree = check->tree;
    const subtree *const below = &check->subtrees[child];
    subtree *const found = &check->subtrees[parent->slot];
    if (below->words == 0 || (tree->ranks != NULL && tree->ranks[child] != found->words))
        return false;
    found->words += below->words;
    add_after_letter(&found->print, check->index->alphabet[parent->label], below->print);
    parent->lengths |= lengths_above(tree->slots[child].edge, tree->lengths[child]);
    found->edges += below->edges + 1;
    found->height = (uint16_t)MAX(found->height, below->height + 1);
    return found->words <= check->most_words;
}

static bool closes_soundly(const trie_check *check, const open_edge *edge) {
    subtree *const found = &check->subtrees[edge->slot];
    if (edge_is_final(check->tree->slots[edge->slot].edge)) {
        found->words++;
        for (size_t i = 0; i < COUNT_OF(found->print.parts); i++)
            found->print.parts[i] += seeds[check->tree->way].parts[i];
    }
    found->known = true;
    return found->words <= check->most_words && edge->lengths == check->tree->lengths[edge->slot];
}

static bool subtrees_are_sound(const trie_check *check) {
    const gs_index *const index = check->index;
    const trie *const tree = check->tree;
    open_edge *const way = check->way_down;
    size_t depth = 0;
    for (uint32_t slot = tree->root;;
         slot = next_child(index, tree, &way[depth - 1].children, &way[depth - 1].label)) {
        if (slot == NO_SLOT && depth == 0)
            return false;
        if (slot == NO_SLOT) {
            slot = way[--depth].slot;
            if (!closes_soundly(check, &way[depth]))
                return false;
        }
        if (depth + check->subtrees[slot].height > index->header.longest)
            return false;
        if (!check->subtrees[slot].known) {
            if (!node_is_sound(index, tree, slot))
                return false;
            way[depth++] = (open_edge){slot, children_of(tree, slot), 0, 0};
        } else if (depth == 0) {
            return true;
        } else if (!child_is_sound(check, &way[depth - 1], slot)) {
            return false;
        }
    }
}

/* The trie must hold `words`. */
static gs_status check_trie(const gs_index *index, verify_scratch *scratch, const trie *tree,
                            uint64_t words, subtree *whole, const char *fault, gs_error *error) {
    const trie_check check = {index, tree, words, calloc((size_t)tree->root + 1, sizeof(subtree)),
                              scratch->way_down};
    if (check.subtrees == NULL)
        return fail_memory(error);
    const bool sound = subtrees_are_sound(&check) && !edge_is_final(tree->slots[tree->root].edge) &&
                       check.subtrees[tree->root].words == words;
    *whole = check.subtrees[tree->root];
    free(check.subtrees);
    return sound ? GS_OK : fail_damaged(error, fault);
}

/* Both tries hold as many entries, so they agree if each forward one is in both, under weights
 * that cover its count. */
static bool entry_is_sound(void *context, const char *word, size_t length, uint64_t count) {
    const gs_index *const index = *(const gs_index **)context;
    uint32_t letters[MAX_WORD_LETTERS];
    size_t letter_count = 0;
    for (size_t at = 0; at < length;)
        at += utf8_decode(word + at, length - at, &letters[letter_count++]);
    for (direction way = index->info.has_counts ? FORWARD : BACKWARD; way < DIRECTIONS; way++) {
        const trie *const tree = &index->tries[way];
        uint32_t slot = tree->root;
        for (size_t i = 0;; i++) {
            if (slot == NO_SLOT ||
                (tree->weights != NULL && tree->weights[slot] < count_weight(count)))
                return false;
            if (i == letter_count)
                break;
            slot =
                trie_child(index, tree, slot, letters[way == FORWARD ? i : letter_count - 1 - i]);
        }
        if (!edge_is_final(tree->slots[slot].edge))
            return false;
    }
    return true;
}

static gs_status check_rules(const gs_index *index, gs_error *error) {
    gs_rules *rules = NULL;
    TRY(gs_rules_new(&rules, error));
    gs_status status = gs_rules_add(rules, index->info.rules, error);
    if (status != GS_ERROR_MEMORY &&
        (status != GS_OK || rules->list.count != index->info.rule_count))
        status = fail_damaged(error, "the stored rules are malformed");
    gs_rules_free(rules);
    return status;
}

static bool ends_an_entry(void *context, const char *word, size_t length, uint64_t count) {
    (void)count;
    const gs_index *const index = *(const gs_index **)context;
    size_t rank = 0;
    return trie_descend(index, &index->tries[BACKWARD], (span){word, length}, &rank) != NO_SLOT;
}

/* The fragment dictionary's words are the backward trie's paths. */
static gs_status check_fragments(const gs_index *index, verify_scratch *scratch, uint64_t suffixes,
                                 gs_error *error) {
    const char *const fault = "the fragment dictionary is malformed";
    subtree whole;
    TRY(check_trie(index, scratch, &index->fragments, suffixes, &whole, fault, error));
    if (!trie_each(index, &index->fragments, (span){"", 0}, &scratch->trail, ends_an_entry, &index))
        return fail_damaged(error, fault);
    return GS_OK;
}

static gs_status check_context(const gs_index *index, gs_error *error) {
    const ngram_model *model = NULL;
    TRY(index_context(index, &model, error));
    if (index->context_seal.size != 0) {
        int descriptor = -1;
        TRY(store_status(mdb_env_get_fd(index->environment, &descriptor), "cannot read", error));
        TRY(seal_check_whole(descriptor, index->file.size, error));
    }
    return model == NULL || ngram_is_sound(model)
               ? GS_OK
               : fail_damaged(error, "its context model is malformed");
}

static gs_status check_all(const gs_index *index, verify_scratch *scratch, gs_error *error) {
    const uint64_t entries = index->header.entries;
    subtree forward;
    subtree backward;
    TRY(check_alphabet(index, error));
    TRY(check_trie(index, scratch, &index->tries[FORWARD], entries, &forward,
                   "the forward trie is malformed", error));
    TRY(check_trie(index, scratch, &index->tries[BACKWARD], entries, &backward,
                   "the backward trie is malformed", error));
    if (index_is_dense(index) ? dot_product(forward.print, seeds[BACKWARD]) !=
                                    dot_product(backward.print, seeds[FORWARD])
                              : !trie_each(index, &index->tries[FORWARD], (span){"", 0},
                                           &scratch->trail, entry_is_sound, &index))
        return fail_damaged(error, "its two tries, or its counts, disagree");
    if (index->info.has_fragments)
        TRY(check_fragments(index, scratch, backward.edges, error));
    if (index->compound_parts != NULL)
        TRY(check_all(index->compound_parts, scratch, error));
    TRY(check_context(index, error));
    return check_rules(index, error);
}

gs_status gs_index_verify(const gs_index *index, gs_error *error) {
    verify_scratch *const scratch = malloc(sizeof *scratch);
    const gs_status status =
        scratch != NULL ? check_all(index, scratch, error) : fail_memory(error);
    free(scratch);
    return located(status, error, index->path != NULL ? index->path : "index", 0);
}
