#include "searcher/join/score/explain.h"

/* Two letters of a script without spaces, which their own meetings show well enough. */
static bool is_letter_pair(const word_lists *lists, uint32_t word) {
    return lists->facts.items[word].kind == WORD_UNSPACED && letters_of(lists, word).count > 1;
}

static bool spell_words(char_vec *text, const word_lists *lists, u32_run words) {
    for (size_t at = 0; at < words.count; at++) {
        const u32_run letters = letters_of(lists, words.items[at]);
        if (words.count > 1 && is_letter_pair(lists, words.items[at]))
            continue;
        const bool is_spaced = at > 0 && kind_of_word(letters) != WORD_UNSPACED;
        if ((is_spaced && !vec_push(text, ' ')) || !utf8_append(text, letters.items, letters.count))
            return false;
    }
    return vec_push(text, '\0');
}

static bool tell(explanation *told, const word_lists *lists, const pairing *paired, meeting one) {
    const size_t some = one.places[GS_MESSY] == 0;
    if (one.places[some] == 1 && (one.likeness == 0 || one.likeness == 1) &&
        is_letter_pair(lists, paired->names[some].words[one.place[some]]))
        return true;
    for (size_t side = 0; side < SIDES; side++)
        if (!spell_words(&told->text, lists,
                         (u32_run){paired->names[side].words + one.place[side], one.places[side]}))
            return false;
    return vec_push(&told->meetings, (gs_meeting){.likeness = one.likeness});
}

bool explanation_make(explanation *told, const word_lists *lists, const pairing *paired) {
    told->meetings.count = told->text.count = 0;
    const meeting *next = paired->meetings.items;
    for (uint16_t at = 0; at < paired->names[GS_MESSY].count;) {
        const meeting one = paired->likeness[GS_MESSY].items[at] > 0
                                ? *next++
                                : (meeting){.place[GS_MESSY] = at, .places[GS_MESSY] = 1};
        if (!tell(told, lists, paired, one))
            return false;
        at += one.places[GS_MESSY];
    }
    for (uint16_t at = 0; at < paired->names[GS_REFERENCE].count; at++)
        if (paired->likeness[GS_REFERENCE].items[at] == 0 &&
            !tell(told, lists, paired,
                  (meeting){.place[GS_REFERENCE] = at, .places[GS_REFERENCE] = 1}))
            return false;
    const char *text = told->text.items;
    for (size_t i = 0; i < told->meetings.count; i++) {
        gs_meeting *const one = &told->meetings.items[i];
        one->messy = text;
        one->reference = text + strlen(text) + 1;
        text = one->reference + strlen(one->reference) + 1;
    }
    return true;
}

void explanation_free(explanation *told) {
    vec_free(&told->meetings);
    vec_free(&told->text);
}
