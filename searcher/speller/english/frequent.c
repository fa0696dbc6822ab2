#include "searcher/speller/english/frequent.h"

#include "common/index/trie.h"

/* Roughly in order; each has at most eight letters. */
static const char commonest[] =
    "the of and to a in is that it for was on with as be he by at you are this have from not but "
    "or had his they we an which she her were all there their will been has one would can if my "
    "more so when what who no out up said about them do into some could me him its than then "
    "other time only like new now your people over also these any just first two may after our "
    "very how most should know made well because did many way where years even much those back "
    "see get make through good before such being down work between here think still must us own "
    "both same too each go life world day long under might never last year while great another "
    "little right take come used does state part use three against man again off without place "
    "want say since around however going small why few really thought found during house always "
    "every went number came need away old high home point fact given though until "
    "lot end later large often things best next look better give find course less help night "
    "whether enough almost school left friend thank please believe ";

static int by_letters(const void *left, const void *right) {
    return ORDER(((const frequent_word *)left)->letters, ((const frequent_word *)right)->letters);
}

bool frequent_bind(frequent_words *known, const gs_index *index) {
    size_t rank = 0;
    known->count = 0;
    for (const char *word = commonest; *word != '\0' && rank < MOST_FREQUENT;) {
        const size_t length = strcspn(word, " ");
        frequent_word *const next = &known->words[known->count];
        uint64_t unused = 0;
        *next = (frequent_word){0, FREQUENT_TOP_COUNT / ++rank};
        memcpy(&next->letters, word, MIN(length, sizeof next->letters));
        known->count += index_find(index, (span){word, length}, &unused);
        word += length + 1;
    }
    const bool is_english = 10 * known->count >= 9 * rank;
    if (!is_english || index->info.has_counts)
        known->count = 0;
    qsort(known->words, known->count, sizeof *known->words, by_letters);
    return is_english;
}

uint64_t frequent_count(const frequent_words *known, letter_run word) {
    static const uint64_t by_standing[] = {[ENGLISH_UNLISTED] = FREQUENT_LEAST_COUNT,
                                           [ENGLISH_MEANT] = FREQUENT_LEAST_COUNT,
                                           [ENGLISH_COMMON] = 40,
                                           [ENGLISH_VERY_COMMON] = 120,
                                           [ENGLISH_RARE] = FREQUENT_LEAST_COUNT};
    frequent_word key = {0};
    size_t taken = 0;
    for (; taken < MIN(word.count, sizeof key.letters) && word.items[taken] < 0x80; taken++)
        key.letters |= (uint64_t)letter_lower(word.items[taken]) << 8 * taken;
    const frequent_word *const found =
        taken == word.count ? bsearch(&key, known->words, known->count, sizeof key, by_letters)
                            : NULL;
    return found != NULL ? found->count : by_standing[english_standing_of(known->others, word)];
}
