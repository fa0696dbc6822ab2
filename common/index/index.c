#include "common/index/index.h"

#include <stdio.h>
#include <string.h>

#include "common/base/error.h"
#include "common/base/limits.h"

size_t part_key(part_kind part, size_t piece, char key[PART_KEY_SIZE]) {
    static const char *const names[PART_KINDS] = {
        [PART_HEADER] = "gsearch",
        [PART_ALPHABET] = "alphabet",
        [PART_FORWARD] = "forward",
        [PART_BACKWARD] = "backward",
        [PART_FORWARD_LENGTHS] = "forward-lengths",
        [PART_BACKWARD_LENGTHS] = "backward-lengths",
        [PART_RULES] = "rules",
        [PART_COUNTS] = "counts",
        [PART_RANKS] = "ranks",
        [PART_FORWARD_WEIGHTS] = "forward-weights",
        [PART_BACKWARD_WEIGHTS] = "backward-weights",
        [PART_FRAGMENTS] = "fragments",
        [PART_FRAGMENT_LENGTHS] = "fragment-lengths",
        [PART_MORPHOLOGY] = "morphology",
        [PART_COMPOUND_HEADER] = "compound-header",
        [PART_COMPOUND_ALPHABET] = "compound-alphabet",
        [PART_COMPOUND_FORWARD] = "compound-forward",
        [PART_COMPOUND_BACKWARD] = "compound-backward",
        [PART_COMPOUND_FORWARD_LENGTHS] = "compound-forward-lengths",
        [PART_COMPOUND_BACKWARD_LENGTHS] = "compound-backward-lengths",
    };
    return (size_t)snprintf(key, PART_KEY_SIZE, "%s/%u", names[part], (unsigned)piece);
}

static gs_status bind_alphabet(gs_index *index, gs_error *error) {
    const index_part *const part = &index->parts[PART_ALPHABET];
    if (part->size % sizeof(uint32_t) != 0 || part->size / sizeof(uint32_t) > LAST_CODE_POINT)
        return fail_damaged(error, "the alphabet has a wrong size");
    index->alphabet = part->bytes;
    index->letter_count = (uint32_t)(part->size / sizeof(uint32_t));
    memset(index->ascii_labels, COMMON_LABELS, sizeof index->ascii_labels);
    for (uint32_t label = 0; label < MIN(index->letter_count, COMMON_LABELS); label++)
        if (index->alphabet[label] < COUNT_OF(index->ascii_labels))
            index->ascii_labels[index->alphabet[label]] = (uint8_t)label;
    for (uint32_t label = 0; label < index->letter_count; label++) {
        const uint32_t letter = index->alphabet[label];
        if (letter == 0 || letter > LAST_CODE_POINT || (letter >= 0xD800 && letter <= 0xDFFF))
            return fail_damaged(error, "the alphabet holds a non-letter");
    }
    return GS_OK;
}

static gs_status bind_trie(const gs_index *index, part_kind kind, trie *tree, gs_error *error) {
    const direction way = kind == PART_BACKWARD ? BACKWARD : FORWARD;
    const index_part *const slots = &index->parts[kind];
    const index_part *const lengths = &index->parts[lengths_part(kind)];
    const index_part *const weights = &index->parts[PART_FORWARD_WEIGHTS + way];
    const bool weighted = kind != PART_FRAGMENTS && index->header.count_bytes != 0;
    const size_t count = slots->size / sizeof(trie_slot);
    if (count == 0 || count > MAX_TRIE_SLOTS || slots->size % sizeof(trie_slot) != 0 ||
        lengths->size != count * sizeof(length_set) || (weighted && weights->size != count))
        return fail_damaged(error, "a trie has a wrong size");
    *tree = (trie){
        slots->bytes, (uint32_t)count - 1, way, lengths->bytes, weighted ? weights->bytes : NULL,
        NULL};
    return GS_OK;
}

static gs_status bind_counts(gs_index *index, gs_error *error) {
    const size_t width = index->header.count_bytes;
    const size_t ranked = width == 0 ? 0 : (size_t)index->tries[FORWARD].root + 1;
    if (width > sizeof(uint64_t) ||
        index->parts[PART_COUNTS].size != index->header.entries * width ||
        index->parts[PART_RANKS].size != ranked * sizeof(uint32_t))
        return fail_damaged(error, "the counts have a wrong size");
    index->tries[FORWARD].ranks = width == 0 ? NULL : index->parts[PART_RANKS].bytes;
    return GS_OK;
}

static gs_status bind_language(gs_index *index, gs_error *error) {
    const index_part *const part = &index->parts[PART_MORPHOLOGY];
    index->has_morphology = part->size != 0;
    if (index->has_morphology && !morphology_bind(&index->language, part->bytes, part->size))
        return fail_damaged(error, "the morphology has a wrong size");
    if (index->parts[PART_COMPOUND_HEADER].size == 0)
        return GS_OK;
    if (index->compound_parts == NULL &&
        (index->compound_parts = calloc(1, sizeof *index->compound_parts)) == NULL)
        return fail_memory(error);
    for (part_kind kind = PART_COMPOUND_HEADER; kind < PART_KINDS; kind++)
        index->compound_parts->parts[kind - PART_COMPOUND_HEADER] = index_borrow_part(index, kind);
    return index_bind(index->compound_parts, error);
}

gs_status index_bind(gs_index *index, gs_error *error) {
    if (index->parts[PART_HEADER].size < sizeof index->header)
        return fail_damaged(error, "it has no header");
    memcpy(&index->header, index->parts[PART_HEADER].bytes, sizeof index->header);
    if (index->header.entries > (index->header.count_bytes != 0 ? MAX_ENTRIES : MAX_FORMS) ||
        index->header.longest > MAX_WORD_LETTERS)
        return fail_damaged(error, "its header is past the limits");
    TRY(bind_alphabet(index, error));
    for (direction way = FORWARD; way < DIRECTIONS; way++)
        TRY(bind_trie(index, PART_FORWARD + way, &index->tries[way], error));
    if (index->parts[PART_FRAGMENTS].size != 0)
        TRY(bind_trie(index, PART_FRAGMENTS, &index->fragments, error));
    TRY(bind_counts(index, error));
    const index_part *const rules = &index->parts[PART_RULES];
    if (rules->size > 0 && ((const char *)rules->bytes)[rules->size - 1] != '\0')
        return fail_damaged(error, "the stored rules have no end");
    TRY(bind_language(index, error));
    index->info = (gs_index_info){
        .format_version = index->has_morphology || index->context.size > 0 || index_is_vast(index)
                              ? FORMAT_VERSION
                              : FIRST_FORMAT_VERSION,
        .has_counts = index->header.count_bytes != 0,
        .has_fragments = index->fragments.slots != NULL,
        .entries = index->header.entries,
        .letters = index->letter_count,
        .edges = (uint64_t)index->tries[FORWARD].root + index->tries[BACKWARD].root,
        .bytes = index->file.size,
        .rule_count = index->header.rule_count,
        .rules = rules->size > 0 ? rules->bytes : "",
    };
    return GS_OK;
}

uint64_t index_count_at(const gs_index *index, size_t rank) {
    const void *const counts = index->parts[PART_COUNTS].bytes;
    switch (index->header.count_bytes) {
    case 0:
        return 1;
    case sizeof(uint16_t):
        return ((const uint16_t *)counts)[rank];
    case sizeof(uint32_t):
        return ((const uint32_t *)counts)[rank];
    case sizeof(uint64_t):
        return ((const uint64_t *)counts)[rank];
    default:
        return ((const uint8_t *)counts)[rank];
    }
}

const gs_index_info *gs_index_describe(const gs_index *index) {
    return &index->info;
}

gs_status index_copy_part(gs_index *index, part_kind part, const void *bytes, size_t size,
                          gs_error *error) {
    if (size == 0)
        return GS_OK;
    void *const copy = malloc(size);
    if (copy == NULL)
        return fail_memory(error);
    index_own_part(index, part, memcpy(copy, bytes, size), size);
    return GS_OK;
}

gs_status index_borrow_language(gs_index *index, const gs_index *lender, gs_error *error) {
    for (part_kind kind = PART_MORPHOLOGY; kind < PART_KINDS; kind++)
        index->parts[kind] = index_borrow_part(lender, kind);
    /* Else a new seal would vouch for damage. */
    const ngram_model *model = NULL;
    TRY(index_context(lender, &model, error));
    index->context = (index_part){lender->context.bytes, lender->context.size, NULL};
    return index_bind(index, error);
}
