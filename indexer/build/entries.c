#include "indexer/build/entries.h"

#include "common/base/error.h"
#include "common/base/limits.h"

gs_status gs_builder_new(gs_builder **builder, gs_error *error) {
    *builder = calloc(1, sizeof **builder);
    return *builder == NULL ? fail_memory(error) : GS_OK;
}

void gs_builder_free(gs_builder *builder) {
    if (builder == NULL)
        return;
    vec_free(&builder->pool);
    vec_free(&builder->handles);
    gs_rules_free(builder->rules);
    inflected_free(&builder->forms);
    context_free(&builder->context);
    vec_free(&builder->letters);
    free(builder);
}

gs_status gs_builder_add(gs_builder *builder, const char *word, size_t length, uint64_t count,
                         gs_error *error) {
    u32_vec *const letters = &builder->letters;
    char_vec *const pool = &builder->pool;
    TRY(word_to_letters(span_trim((span){word, length}), MAX_WORD_LETTERS, "the entry", letters,
                        error));
    if (letters->count == 0)
        return fail(error, GS_ERROR_INPUT, "the entry is empty");
    if (builder->handles.count == MAX_ENTRIES)
        return fail(error, GS_ERROR_LIMIT, "more than the limit of %d entries", MAX_ENTRIES);
    const size_t offset = pool->count + sizeof count;
    if (!chars_append(pool, (const char *)&count, sizeof count) ||
        !utf8_append(pool, letters->items, letters->count))
        return fail_memory(error);
    pool->count++;
    return vec_push(&builder->handles, (entry_handle){0, offset}) ? GS_OK : fail_memory(error);
}

gs_status builder_take(void *builder, span entry, const uint64_t *count, gs_error *error) {
    return gs_builder_add(builder, entry.bytes, entry.length, count != NULL ? *count : 1, error);
}

gs_status entries_join_repeats(gs_builder *builder, gs_error *error) {
    entry_handle *const handles = builder->handles.items;
    gs_status status = GS_OK;
    size_t kept = 0;
    for (size_t i = 0; i < builder->handles.count; i++) {
        char *const previous = kept > 0 ? entry_word(builder, kept - 1) : NULL;
        uint64_t sum = 0;
        if (previous == NULL || strcmp(previous, entry_word(builder, i)) != 0) {
            handles[kept++] = handles[i];
        } else if (__builtin_add_overflow(entry_count(builder, kept - 1), entry_count(builder, i),
                                          &sum)) {
            handles[kept++] = handles[i];
            status = fail(error, GS_ERROR_LIMIT,
                          "the counts of \"%.*s\" add up to more than the limit of 64 bits",
                          quoted_length(previous, strlen(previous)), previous);
        } else {
            memcpy(previous - sizeof sum, &sum, sizeof sum);
        }
    }
    builder->handles.count = kept;
    return status;
}

void entries_reverse(gs_builder *builder) {
    char copy[MAX_WORD_BYTES + 1];
    for (size_t i = 0; i < builder->handles.count; i++) {
        char *const word = entry_word(builder, i);
        const size_t length = strlen(word);
        memcpy(copy, word, length + 1);
        for (size_t start = 0, end = 1; start < length; start = end++) {
            while (utf8_is_continuation(copy[end]))
                end++;
            for (size_t at = start; at < end; at++)
                word[length - end + at - start] = copy[at];
        }
    }
}

bool entries_list_suffixes(const gs_builder *reversed, gs_builder *suffixes) {
    const char *previous = "";
    for (size_t i = 0; i < reversed->handles.count; i++) {
        const char *const word = entry_word(reversed, i);
        const size_t length = strlen(word);
        const size_t end = reversed->handles.items[i].offset + length;
        for (size_t bytes = shared_bytes(previous, word) + 1; bytes <= length; bytes++)
            if (!utf8_is_continuation(word[bytes]) &&
                !vec_push(&suffixes->handles, (entry_handle){.offset = end - bytes}))
                return false;
        previous = word;
    }
    return true;
}
