#include "indexer/hunspell/expand.h"

#include "common/base/error.h"
#include "common/base/limits.h"
#include "indexer/hunspell/fields.h"

typedef struct {
    const affix_file *file;
    pooled flags; /* the word's own */
    unsigned restricts;
    form_handler *handle;
    void *context;
    gs_error *error;
} expansion;

typedef struct {
    size_t count;
    const affix *suffixes[2]; /* the inner one first; NULL where there is none */
    /* If not NULL, the prefix that allows its suffix, without which it is no word. */
    const affix *owed;
    uint32_t letters[MAX_WORD_LETTERS];
} form;

/* Goes through the affixes that some flags name. */
typedef struct {
    pooled flags; /* those still to come */
    size_t next;
    uint32_t flag;
} affix_cursor;

static const affix *next_affix(const affix_file *file, affix_cursor *cursor, bool prefixes) {
    const affix *const all = file->affixes.items;
    for (;;) {
        if (cursor->next < file->affixes.count && all[cursor->next].flag == cursor->flag &&
            all[cursor->next].is_prefix == prefixes)
            return &all[cursor->next++];
        if (cursor->flags.count == 0)
            return NULL;
        cursor->flag = *pooled_at(file, cursor->flags);
        cursor->flags = (pooled){cursor->flags.start + 1, cursor->flags.count - 1};
        size_t first = 0;
        for (size_t past = file->affixes.count; first < past;) {
            const size_t at = first + (past - first) / 2;
            const affix *const middle = &all[at];
            if (affix_key(middle->flag, middle->is_prefix) < affix_key(cursor->flag, prefixes))
                first = at + 1;
            else
                past = at;
        }
        cursor->next = first;
    }
}

static bool meets_condition(const affix_file *file, const affix *change, const uint32_t *letters) {
    const uint32_t *test = pooled_at(file, change->condition);
    for (uint32_t at = 0; at < change->condition_letters; at++, test += 2 + test[1]) {
        bool named = false;
        for (uint32_t i = 0; i < test[1]; i++)
            named = named || test[2 + i] == letters[at];
        if (named == (test[0] != 0))
            return false;
    }
    return true;
}

/* Sets only the letters of `made`. A form too long for an entry is not made. */
static bool apply(const affix_file *file, const affix *change, const form *base, form *made) {
    if (change->strip.count + !file->strips_all > base->count ||
        change->condition_letters > base->count)
        return false;
    const size_t kept = base->count - change->strip.count;
    const size_t letter = sizeof *base->letters;
    made->count = kept + change->add.count;
    const uint32_t *const stripped = base->letters + (change->is_prefix ? 0 : kept);
    for (size_t i = change->strip.count; i-- > 0;)
        if (stripped[i] != pooled_at(file, change->strip)[i])
            return false;
    if (made->count == 0 || made->count > MAX_WORD_LETTERS ||
        !meets_condition(file, change,
                         base->letters +
                             (change->is_prefix ? 0 : base->count - change->condition_letters)))
        return false;
    memcpy(made->letters + (change->is_prefix ? change->add.count : 0),
           base->letters + (change->is_prefix ? change->strip.count : 0), kept * letter);
    memcpy(made->letters + (change->is_prefix ? 0 : kept), pooled_at(file, change->add),
           change->add.count * letter);
    return true;
}

static bool has(unsigned restricts, restriction kind) {
    return (restricts >> kind & 1U) != 0;
}

/* `spelled` is `base`, or `base` with the prefix. */
static gs_status offer(const expansion *job, const form *base, const affix *prefix,
                       const form *spelled) {
    const affix *const outer = base->suffixes[base->suffixes[1] != NULL];
    const unsigned front = prefix != NULL ? prefix->restricts : 0;
    const unsigned back = outer != NULL ? outer->restricts | base->suffixes[0]->restricts : 0;
    const unsigned all = job->restricts | front | back;
    const bool is_listed = prefix == NULL && outer == NULL;
    const bool is_complete = is_listed ? !has(job->restricts, NEEDS_AFFIX)
                                       : (prefix != NULL && !has(front, NEEDS_AFFIX)) ||
                                             base->suffixes[1] != NULL ||
                                             (outer != NULL && !has(back, NEEDS_AFFIX));
    const bool forbidden = has(all, FORBIDDEN);
    if (!(is_listed && forbidden) && (!is_complete || has(all, ONLY_IN_COMPOUNDS) ||
                                      has(front, CIRCUMFIX) != has(back, CIRCUMFIX)))
        return GS_OK;
    return job->handle(job->context, spelled->letters, spelled->count,
                       (is_listed ? FORM_LISTED : FORM_AFFIXED) + forbidden, job->error);
}

static gs_status add_prefix(const expansion *job, const form *base, const affix *prefix) {
    form made;
    for (size_t i = 0; i < COUNT_OF(base->suffixes); i++)
        if (base->suffixes[i] != NULL && !(prefix->crosses && base->suffixes[i]->crosses))
            return GS_OK;
    return apply(job->file, prefix, base, &made) ? offer(job, base, prefix, &made) : GS_OK;
}

static gs_status add_prefixes(const expansion *job, const form *base, pooled flags) {
    affix_cursor cursor = {.flags = flags};
    for (const affix *prefix; (prefix = next_affix(job->file, &cursor, true)) != NULL;)
        TRY(add_prefix(job, base, prefix));
    return GS_OK;
}

static gs_status offer_with_prefixes(const expansion *job, const form *base) {
    if (base->owed != NULL)
        return add_prefix(job, base, base->owed);
    TRY(offer(job, base, NULL, base));
    TRY(add_prefixes(job, base, job->flags));
    for (size_t i = 0; i < COUNT_OF(base->suffixes) && base->suffixes[i] != NULL; i++)
        TRY(add_prefixes(job, base, base->suffixes[i]->further));
    return GS_OK;
}

static gs_status add_suffixes(const expansion *job, const form *base, pooled flags,
                              const affix *owed) {
    const bool is_second = base->suffixes[0] != NULL;
    affix_cursor cursor = {.flags = flags};
    form made;
    made.owed = owed;
    for (const affix *suffix; (suffix = next_affix(job->file, &cursor, false)) != NULL;) {
        if (!apply(job->file, suffix, base, &made))
            continue;
        made.suffixes[0] = is_second ? base->suffixes[0] : suffix;
        made.suffixes[1] = is_second ? suffix : NULL;
        TRY(offer_with_prefixes(job, &made));
        if (!is_second)
            TRY(add_suffixes(job, &made, suffix->further, owed));
    }
    return GS_OK;
}

gs_status expand_word(const affix_file *file, pooled word, pooled flags, form_handler *handle,
                      void *context, gs_error *error) {
    if (word.count > MAX_WORD_LETTERS)
        return fail(error, GS_ERROR_LIMIT, "the entry is longer than the limit of %d letters",
                    MAX_WORD_LETTERS);
    const expansion job = {file, flags, restrictions_in(file, flags), handle, context, error};
    form root = {.count = word.count};
    memcpy(root.letters, pooled_at(file, word), word.count * sizeof *root.letters);
    TRY(offer_with_prefixes(&job, &root));
    TRY(add_suffixes(&job, &root, flags, NULL));
    affix_cursor cursor = {.flags = flags};
    for (const affix *prefix; (prefix = next_affix(file, &cursor, true)) != NULL;)
        TRY(add_suffixes(&job, &root, prefix->further, prefix));
    return GS_OK;
}
