#include "searcher/join/score/features.h"

#include <math.h>

/* The trigram around one letter. */
static unsigned trigram_at(u32_run word, size_t at) {
    const uint32_t before = at > 0 ? word.items[at - 1] : 0;
    const uint32_t after = at + 1 < word.count ? word.items[at + 1] : 0;
    return (before * 961 + word.items[at] * 217 + after * 131071) * UINT32_C(0x9E3779B1) >>
           (32 - TRIGRAM_BITS);
}

void trigrams_of(const word_lists *lists, join_name name, trigram_set *set) {
    *set = (trigram_set){0};
    for (size_t place = 0; place < name.count; place++) {
        const u32_run word = letters_of(lists, name.words[place]);
        for (size_t at = 0; at < word.count; at++) {
            const unsigned trigram = trigram_at(word, at);
            set->bits[trigram / 64] |= UINT64_C(1) << trigram % 64;
        }
    }
}

static float share_of_trigrams(u32_run word, const trigram_set *set) {
    size_t found = 0;
    for (size_t at = 0; at < word.count; at++) {
        const unsigned trigram = trigram_at(word, at);
        found += set->bits[trigram / 64] >> trigram % 64 & 1;
    }
    return (float)found / (float)word.count;
}

/* Near 1 for a word that other names of the reference have, and messy ones do not. */
static float habit_of(const word_lists *lists, const word_facts *facts) {
    const join_side *const of = lists->sides->of;
    const float here =
        (float)(facts->names[GS_REFERENCE] - 1) / (float)numbering_count(&of[GS_REFERENCE].names);
    const float there =
        (float)(facts->names[GS_MESSY] + 1) / (float)numbering_count(&of[GS_MESSY].names);
    return here / (here + there);
}

/* Sums of weights, and what the words that met nothing are. */
typedef struct {
    float all;
    float met;
    float by_trigrams;
    float known;
    float habitual;
    float rarity;
    bool leaves_word;
    bool leaves_number;
    bool leaves_remark;
} side_tally;

static side_tally tally_side(const word_lists *lists, const name_links *links,
                             const pairing *paired, gs_side side, const trigram_set *other) {
    const join_name *const name = &paired->names[side];
    side_tally sum = {0};
    for (size_t at = 0; at < name->count; at++) {
        const word_facts *const facts = &lists->facts.items[name->words[at]];
        const float likeness = paired->likeness[side].items[at];
        const float weight =
            (float)(side == GS_MESSY ? links->weights.items[at]
                                     : weight_at(facts->weight, name->stances[at]));
        sum.all += weight;
        sum.met += weight * likeness;
        if (likeness > 0) {
            if (side == GS_REFERENCE)
                sum.rarity = fmaxf(sum.rarity, likeness / sqrtf((float)facts->names[side]));
            continue;
        }
        const bool is_remark = (name->stances[at] & IN_BRACKETS) != 0;
        sum.leaves_remark |= is_remark;
        sum.leaves_word |= !is_remark;
        const u32_run letters = letters_of(lists, name->words[at]);
        /* So few letters make up numerals that shared ones say nothing. */
        const bool is_numeral = is_roman_numeral(letters);
        sum.leaves_number |= !is_remark && (facts->kind == WORD_NUMBER || is_numeral);
        sum.by_trigrams += is_numeral ? 0 : weight * share_of_trigrams(letters, other);
        sum.known += facts->names[GS_REFERENCE] > 0 ? weight : 0;
        sum.habitual += side == GS_REFERENCE ? weight * habit_of(lists, facts) : 0;
    }
    return sum;
}

static bool follows(const meeting *one, const meeting *before) {
    return one->place[GS_MESSY] == before->place[GS_MESSY] + before->places[GS_MESSY] &&
           one->place[GS_REFERENCE] == before->place[GS_REFERENCE] + before->places[GS_REFERENCE];
}

void features_find(const word_lists *lists, const name_links *links, const trigram_set *messy,
                   const pairing *paired, float features[FEATURES]) {
    trigram_set reference;
    trigrams_of(lists, paired->names[GS_REFERENCE], &reference);
    const side_tally left = tally_side(lists, links, paired, GS_MESSY, &reference);
    const side_tally right = tally_side(lists, links, paired, GS_REFERENCE, messy);
    const meeting *const meetings = paired->meetings.items;
    size_t neighbours = 0;
    for (size_t i = 1; i < paired->meetings.count; i++)
        neighbours += follows(&meetings[i], &meetings[i - 1]);
    features[FEATURE_ALWAYS] = 1;
    features[FEATURE_SHARES] = left.met / left.all * right.met / right.all;
    features[FEATURE_TRIGRAMS] = left.by_trigrams / left.all + right.by_trigrams / right.all;
    features[FEATURE_RARITY] = right.rarity;
    features[FEATURE_ELSEWHERE] = left.known / left.all;
    features[FEATURE_HABIT] = right.habitual / right.all;
    features[FEATURE_FIRST] = paired->meetings.count > 0 && meetings->place[GS_MESSY] == 0 &&
                                      meetings->place[GS_REFERENCE] == 0
                                  ? meetings->likeness
                                  : 0;
    features[FEATURE_NEIGHBOURS] = logf(1 + (float)neighbours);
    features[FEATURE_ALL_MET] = (float)!left.leaves_word;
    features[FEATURE_REMARK] = (float)left.leaves_remark;
    features[FEATURE_REMARKS] = (float)(left.leaves_remark && right.leaves_remark);
    features[FEATURE_NUMBERS] = (float)(left.leaves_number && right.leaves_number);
}
