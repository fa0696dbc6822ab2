#include "searcher/speller/classify/slips.h"

#include <math.h>

#include "searcher/speller/classify/features.h"
#include "searcher/speller/classify/unranked.h"
#include "searcher/speller/english/word_forms.h"

/* The logarithm of the odds that each verdict takes. */
static const float possible_odds = -6.0F;
static const float likely_odds = 0.0F;
static const float sure_odds = 2.0F;
static const float stranger_odds = -2.0F;
static const float name_odds = 2.2F;
static const float short_name_odds = 4.5F;
static const float variant_odds = -4.0F;
/* A writer may repeat a plain slip, and even name a variable with it. */
static const float plain_slip_odds = 4.5F;
static const float share_against_plain_slip = 0.25F;
static const float close_bonus = 1.5F;
static const float no_odds = -100.0F;

/* What a context model says, in nats, and its weight in those odds. */
static const float least_support = -2;
static const float most_support = 6;
static const float support_weight = 0.3F;
static const float least_margin = -2;
static const float overruling_margin = 6;
static const float most_margin = 14;
static const float margin_weight = 0.8F;
static const float care_odds = 16;
static const float context_lead = 1.2F;

/* On the scale of learned rules. */
static const float close_distance = 0.6F;
static const float usual_discount = 0.25F;
static const float clear_lead = 0.1F;
static const float distance_a_letter = 0.07F;
static const float topmost_rarity = 0.15F;
static const float commonest_rarity = 0.65F;
static const float common_rarity = 1.0F;

enum {
    SHORTEST_SLIP = 3,
    SHORTEST_PART = 3,
    LONGEST_ACRONYM = 5,
    USUAL_LETTERS = 7,
    MANY_LETTERS = 12,
    MOST_STRANGERS = 5,
    FEW_USES = 6,
    MANY_USES = 20
};

static bool is_english(const gs_speller *speller) {
    return speller->lexicons[LEXICON_MAIN].is_english ||
           (speller->next != NULL && is_english(speller->next));
}

static english_standing standing_of(const gs_speller *speller, letter_run word) {
    if (speller->lexicons[LEXICON_MAIN].is_english)
        return english_standing_of(&speller->english, word);
    return speller->next != NULL ? standing_of(speller->next, word) : ENGLISH_UNLISTED;
}

static bool is_meant(const gs_speller *speller, letter_run word) {
    const english_standing standing = standing_of(speller, word);
    return standing != ENGLISH_UNLISTED && standing != ENGLISH_RARE;
}

bool slip_is_ruled_out(const gs_speller *speller, letter_run word) {
    word = possessive_stem(word);
    return !speller->modes.reads_scans && (word.count < SHORTEST_SLIP || is_meant(speller, word));
}

static bool is_known(const void *context, letter_run word) {
    const gs_speller *const speller = context;
    return speller_allows(speller, word, NULL) ||
           (word.count > SHORTEST_PART && is_meant(speller, word));
}

/* Other languages put a letter between the parts, and may start one with a capital. */
static bool is_foreign_compound(const gs_speller *speller, letter_run word) {
    const lexicon *const words = &speller->lexicons[LEXICON_MAIN];
    for (size_t at = SHORTEST_PART; !words->is_english && at + SHORTEST_PART <= word.count; at++)
        if (lexicon_has_letters(words, run_from(word, at)) &&
            (lexicon_has_letters(words, (letter_run){word.items, at}) ||
             (at > SHORTEST_PART && lexicon_has_letters(words, (letter_run){word.items, at - 1}))))
            return true;
    return speller->next != NULL && is_foreign_compound(speller->next, word);
}

static bool is_compound(const gs_speller *speller, letter_run word) {
    for (size_t at = SHORTEST_PART; is_english(speller) && at + SHORTEST_PART <= word.count; at++)
        if (is_known(speller, (letter_run){word.items, at}) &&
            is_known(speller, run_from(word, at)))
            return true;
    return is_foreign_compound(speller, word);
}

/* A longer word can hold more mistakes and still be told from others. A word with capitals may well
 * be a name that the index lacks. */
static gs_cost near_distance(const spelling_costs *costs, size_t length, word_case shape) {
    enum { LETTERS_PER_SLIP = 4, MOST_LETTERS = 9 };
    const gs_cost slip = MIN(costs->edit, scaled_cost(costs, 1.5) * 2 / 3 + costs->edit / 3);
    const gs_cost letters = (gs_cost)MIN(length, MOST_LETTERS);
    if (shape == CASE_MIXED || letters <= 2)
        return slip * 3 / 4;
    if (shape != CASE_LOWER)
        return MAX(slip, slip * letters / (2 * LETTERS_PER_SLIP));
    return MAX(costs->edit, slip * letters / LETTERS_PER_SLIP);
}

look_depth slip_depth(gs_speller *speller, letter_run word, word_case shape) {
    if (shape == CASE_MIXED || (shape == CASE_UPPER && word.count <= LONGEST_ACRONYM) ||
        slip_is_ruled_out(speller, word))
        return LOOK_BRIEFLY;
    if (shape == CASE_UPPER || !has_vowel(word) || is_compound(speller, word))
        return LOOK_NEAR;
    return shape == CASE_LOWER ? LOOK_FURTHER : LOOK_AROUND;
}

static bool read_small(span text, u32_vec *letters) {
    if (word_spelling(text, 3 * MAX_WORD_LETTERS, letters, NULL) != GS_OK)
        return false;
    for (size_t i = 0; i < letters->count; i++)
        letters->items[i] = letter_lower(letters->items[i]);
    return true;
}

static float weigh(const float amounts[FEATURES]) {
    float sum = 0;
    for (feature which = 0; which < FEATURES; which++)
        sum += amounts[which] * feature_weight(which);
    return sum;
}

static void find_word_features(gs_speller *speller, letter_run word, float amounts[FEATURES]) {
    const float length = (float)word.count;
    amounts[FEATURE_ALWAYS] = 1;
    amounts[FEATURE_SHORTNESS] = 2 / MAX(length - 2, 1);
    amounts[FEATURE_NO_VOWEL] = one_if(!has_vowel(word));
    amounts[FEATURE_PREFIX] =
        one_if(is_english(speller) && english_has_prefix(word, is_known, speller));
    amounts[FEATURE_ENDING] =
        one_if(is_english(speller) && english_has_ending(word, is_known, speller));
    amounts[FEATURE_COMPOUND] = is_compound(speller, word);
}

/* Few acronyms have accents, and only in a long list is one near an entry by chance. */
static bool is_unlike_an_acronym(const gs_speller *speller) {
    enum { SHORT_LIST = 1000 };
    bool has_accent = false;
    for (size_t i = 0; i < speller->typed.count; i++)
        has_accent |=
            speller->typed.items[i] >= 0x80 && sign_of(speller->typed.items[i]) == SIGN_LETTER;
    return has_accent && speller->lexicons[LEXICON_MAIN].index->header.entries < SHORT_LIST;
}

static void find_suggestion_features(const gs_speller *speller, word_case shape,
                                     float amounts[FEATURES]) {
    const spelling_costs *const costs = &speller->costs;
    const spelling_candidate *const all = speller->candidates.items;
    const float unit = (float)costs->unit;
    /* Without learned rules an edit has its full price, however usual it is. */
    amounts[FEATURE_DISTANCE] = costs->has_many_rules
                                    ? (float)all->distance / unit
                                    : (float)all->distance / (float)costs->edit - usual_discount;
    amounts[FEATURE_RARITY] = (float)speller_rarity(speller, all) / unit;
    amounts[FEATURE_LEAD] = speller->candidates.count > 1
                                ? MIN((float)(all[1].score - all->score) / unit, NEAR_LEAD)
                                : NEAR_LEAD;
    amounts[FEATURE_FOR_A_NAME] = one_if(all->is_name && amounts[FEATURE_CASE] == 0);
    amounts[FEATURE_CAPITALS] = one_if(shape == CASE_UPPER || shape == CASE_MIXED);
    if (amounts[FEATURE_SWAP] > 0 && amounts[FEATURE_RARITY] <= topmost_rarity)
        amounts[FEATURE_CAPITALS] /= 2; /* TEH is no acronym */
    if (is_unlike_an_acronym(speller))
        amounts[FEATURE_CAPITALS] = 0;
    /* So many forms make two words of almost anything. */
    if (lexicon_is_unranked(&speller->lexicons[LEXICON_MAIN]) && !all->is_compound &&
        amounts[FEATURE_ACCENT] + amounts[FEATURE_SWAP] + amounts[FEATURE_UNDOUBLED] +
                amounts[FEATURE_DOUBLED] >
            0)
        amounts[FEATURE_COMPOUND] = 0;
    if (!costs->has_many_rules && 2 * all->distance < costs->edit) /* a rule of the user's own */
        amounts[FEATURE_AT_START] = amounts[FEATURE_AT_END] = amounts[FEATURE_CUT_SHORT] = 0;
    if (amounts[FEATURE_SPLIT] > 0 && amounts[FEATURE_RARITY] <= commonest_rarity) {
        amounts[FEATURE_SPLIT_OF_COMMONEST] = 1;
        amounts[FEATURE_SPLIT] = amounts[FEATURE_COMPOUND] = 0;
    }
}

/* Almost any word is within a few edits of some rare one. */
static bool is_far_fetched(const float amounts[FEATURES], size_t length) {
    const bool is_common = amounts[FEATURE_RARITY] <= common_rarity;
    const bool is_cheap =
        amounts[FEATURE_DISTANCE] <= (is_common ? 2.0F : 1.0F) * distance_a_letter * (float)length;
    return !is_cheap &&
           (amounts[FEATURE_MORE_EDITS] > 0 ||
            (amounts[FEATURE_TWO_EDITS] > 0 && length <= (is_common ? 3 : LONGEST_ACRONYM + 2)));
}

static void read_features(const gs_speller *speller, const float amounts[FEATURES], size_t length,
                          slip_signs *signs) {
    const spelling_costs *const costs = &speller->costs;
    const spelling_candidate *const best = speller->candidates.items;
    const float at_ends =
        amounts[FEATURE_AT_START] + amounts[FEATURE_AT_END] + amounts[FEATURE_CUT_SHORT];
    const float of_parts =
        MAX(amounts[FEATURE_ENDING], MAX(amounts[FEATURE_PREFIX], amounts[FEATURE_COMPOUND]));
    /* Programs and their files have names in small letters. */
    const bool lacks_capital = is_english(speller) && best->is_name && signs->shape == CASE_LOWER &&
                               amounts[FEATURE_CASE] > 0;
    signs->is_near = best->distance <= near_distance(costs, length, signs->shape);
    signs->follows_rules = best->distance < costs->edit;
    signs->is_tied = amounts[FEATURE_LEAD] == 0;
    signs->is_split = amounts[FEATURE_SPLIT] + amounts[FEATURE_SPLIT_OF_COMMONEST] > 0;
    signs->is_prefixed = amounts[FEATURE_PREFIX] > 0;
    signs->is_mendable = !lacks_capital;
    signs->leads = amounts[FEATURE_LEAD] >= (costs->has_many_rules ? clear_lead : clear_lead / 4);
    signs->is_built =
        at_ends + amounts[FEATURE_SPLIT] > 0 || of_parts > amounts[FEATURE_LONG_AND_CLOSE];
    if (!signs->is_meant && length >= SHORTEST_SLIP &&
        (speller->has_neighbour || !is_far_fetched(amounts, length)))
        signs->odds = weigh(amounts);
}

static bool is_suggested(const void *suggestion, letter_run stem) {
    const letter_run *const wanted = suggestion;
    return stem.count > LONGEST_ACRONYM && stem.count == wanted->count &&
           run_starts_with(stem, *wanted);
}

static bool is_derived_from(letter_run word, letter_run suggestion) {
    return english_has_prefix(word, is_suggested, &suggestion) ||
           english_has_ending(word, is_suggested, &suggestion);
}

/* A stretch of unspaced text has no sure edges. A number is never guessed at, nor is how words that
 * a dictionary rejects only together should be joined. */
static bool is_hard_to_mend(const gs_speller *speller, letter_run word) {
    for (size_t i = 0; i < word.count; i++) {
        const sign_kind kind = sign_of(word.items[i]);
        if (letter_runs_on(word.items[i]) || (kind == SIGN_DIGIT && !speller->modes.reads_scans) ||
            (kind == SIGN_OTHER && word.items[i] < 0x80 && word.items[i] != ' ') ||
            (kind == SIGN_HYPHEN && speller_names_sign(speller, '-')))
            return true;
    }
    return false;
}

static bool holds_digit(letter_run word) {
    while (word.count > 0 && sign_of(word.items[0]) != SIGN_DIGIT)
        word = run_from(word, 1);
    return word.count > 0;
}

/* A capital first, and another after a small letter. */
static bool has_humps(letter_run word) {
    const uint32_t *const all = word.items;
    for (size_t i = 2; i < word.count && letter_lower(all[0]) != all[0]; i++)
        if (letter_lower(all[i]) != all[i] && letter_lower(all[i - 1]) == all[i - 1])
            return true;
    return false;
}

gs_status slip_weigh(gs_speller *speller, slip_signs *signs, gs_error *error) {
    const spelling_candidate *const best = speller->candidates.items;
    const letter_run typed = {speller->typed.items, speller->typed.count};
    const letter_run stem = possessive_stem(typed);
    *signs = (slip_signs){.odds = no_odds,
                          .shape = case_of(stem.items, stem.count),
                          .is_settled = speller->has_looked_enough,
                          .is_meant = is_meant(speller, stem),
                          .is_rare = standing_of(speller, stem) == ENGLISH_RARE,
                          .is_long = stem.count > LONGEST_ACRONYM};
    if (speller->candidates.count == 0)
        return GS_OK;
    if (!vec_resize(&speller->small, typed.count) ||
        !read_small((span){best->word, best->length}, &speller->entry))
        return fail_memory(error);
    for (size_t i = 0; i < typed.count; i++)
        speller->small.items[i] = letter_lower(typed.items[i]);
    const letter_run word = {speller->small.items, typed.count};
    const letter_run suggestion = {speller->entry.items, speller->entry.count};
    float amounts[FEATURES] = {0};
    features_of_difference(word, suggestion, amounts);
    if (!signs->is_meant)
        find_word_features(speller, possessive_stem(word), amounts);
    find_suggestion_features(speller, signs->shape, amounts);
    amounts[FEATURE_LONG_AND_CLOSE] =
        one_if(signs->is_long && amounts[FEATURE_DISTANCE] <= close_distance);
    if (amounts[FEATURE_PREFIX] + amounts[FEATURE_ENDING] + amounts[FEATURE_COMPOUND] +
            amounts[FEATURE_AT_END] + amounts[FEATURE_CUT_SHORT] + amounts[FEATURE_SPLIT] +
            amounts[FEATURE_MORE_EDITS] ==
        0)
        amounts[FEATURE_LETTERS_ALIKE] =
            (float)(MIN(MAX(stem.count, USUAL_LETTERS), MANY_LETTERS) - USUAL_LETTERS);
    read_features(speller, amounts, stem.count, signs);
    /* No list has all of such a language's compounds. */
    signs->is_compound = amounts[FEATURE_COMPOUND] > 0 && is_foreign_compound(speller, word);
    signs->is_mendable =
        signs->is_mendable && !is_hard_to_mend(speller, typed) && !signs->is_compound;
    signs->is_recased = amounts[FEATURE_CASE] > 0 && has_humps(typed);
    signs->is_acronym = signs->shape == CASE_UPPER && !signs->is_long && !holds_digit(stem);
    signs->leads = signs->leads && signs->is_mendable;
    if (speller->costs.has_plain_costs && lexicon_is_unranked(&speller->lexicons[LEXICON_MAIN]))
        signs->is_mendable = signs->leads =
            signs->leads && unranked_fix_is_sure(speller, word, suggestion, amounts);
    if (is_english(speller) &&
        (english_are_variants(word, suggestion) || english_is_archaic(word, is_known, speller))) {
        signs->is_meant = true;
        signs->odds = MIN(signs->odds, variant_odds);
    }
    signs->is_particle = is_english(speller) && word.count == SHORTEST_SLIP &&
                         word.items[2] == 's' && is_known(speller, run_until(word, 2));
    signs->is_derived = is_english(speller) && is_derived_from(word, suggestion);
    signs->is_plain =
        signs->odds + amounts[FEATURE_LONG_AND_CLOSE] * close_bonus >= plain_slip_odds;
    return GS_OK;
}

/* A space costs next to nothing under any rules, and any compound or few capitals are near some
 * word. So nearness says little of these, and they go by their odds. */
static bool may_be_as_printed(const slip_signs *signs, const surroundings *around) {
    return signs->is_compound || (signs->is_split && (signs->is_meant || signs->is_prefixed)) ||
           (signs->is_acronym && (signs->is_meant || !around->among_capitals));
}

/* A scanner repeats its mistakes, and makes them in names too. */
static bool is_scanning_error(const slip_signs *signs, const surroundings *around) {
    const bool may_be_name = signs->shape != CASE_LOWER && !around->opens_sentence;
    return signs->is_near && !signs->is_tied && !signs->is_rare &&
           !may_be_as_printed(signs, around) &&
           (signs->follows_rules || (!signs->is_meant && !may_be_name));
}

/* Where slips are the rule, the model's margin counts for more than the word's own looks. */
static float odds_in_context(const slip_signs *signs, const slip_setting *setting) {
    const word_reading *const reading = setting->reading;
    const float own =
        signs->odds + support_weight * MIN(MAX(reading->support, least_support), most_support);
    const float by_model = margin_weight * MIN(reading->margin, most_margin) + 1 -
                           (1 - setting->carelessness) * care_odds;
    /* Any model would rather have "meaningful" than "unmeaningful". */
    return signs->is_derived ? MIN(own, signs->odds) : MAX(own, by_model);
}

static bool is_clear_in_context(const slip_signs *signs, const slip_setting *setting) {
    const word_reading *const reading = setting->reading;
    return signs->is_mendable && reading->margin > least_margin &&
           reading->lead >= (1 - setting->carelessness) * context_lead &&
           (signs->is_near || setting->carelessness >= CARELESS);
}

slip_verdict slip_judge(const gs_speller *speller, const slip_signs *signs,
                        const slip_setting *setting) {
    const surroundings *const around = &setting->around;
    if (around->is_name || (signs->is_particle && around->is_joined))
        return SLIP_NONE;
    if (speller->modes.reads_scans && signs->is_recased) /* the rules are blind to case */
        return SLIP_POSSIBLE;
    if (speller->modes.reads_scans && is_scanning_error(signs, around))
        return SLIP_SURE;
    float amounts[FEATURES] = {
        [FEATURE_CAPITAL_FIRST] = one_if(signs->shape == CASE_TITLE && around->opens_sentence),
        [FEATURE_CAPITAL_INSIDE] = one_if(signs->shape == CASE_TITLE && !around->opens_sentence),
        [FEATURE_AMONG_CAPITALS] =
            one_if(signs->shape == CASE_UPPER && signs->is_long && around->among_capitals),

        [FEATURE_JOINED] = around->is_joined,
        [FEATURE_CLIPPED] = around->is_clipped,
        [FEATURE_LONELY] = (float)(2 - around->word_neighbours),
        [FEATURE_SUGGESTION_USED] = setting->suggestion_is_used,
    };
    const word_reading *const reading = setting->reading;
    const bool is_overruled = reading != NULL && !signs->is_long &&
                              setting->carelessness >= CARELESS &&
                              reading->margin > overruling_margin;
    if (signs->is_meant && !is_overruled) /* whatever else speaks for a slip */
        return signs->odds >= possible_odds && setting->use.in_prose < 2 &&
                       setting->use.in_code == 0
                   ? SLIP_POSSIBLE
                   : SLIP_NONE;
    const float share = signs->is_plain ? share_against_plain_slip : 1;
    const int most_uses = signs->is_plain ? FEW_USES : MANY_USES;
    amounts[FEATURE_REPEATS] = share * logf((float)MIN(MAX(setting->use.in_prose, 1), most_uses));
    amounts[FEATURE_ALONE] = around->stands_alone ? share : 0;
    amounts[FEATURE_IN_CODE] = setting->use.in_code > 0 ? share : 0;
    amounts[FEATURE_STRANGERS_NEAR] =
        (signs->is_plain ? 2 * share : 1) * MIN(setting->strangers_near, MOST_STRANGERS);
    const float odds =
        (reading != NULL ? odds_in_context(signs, setting) : signs->odds) + weigh(amounts);
    if (setting->is_in_foreign_text ||
        (setting->is_among_foreign && (signs->odds < plain_slip_odds || setting->use.in_prose > 2)))
        return odds >= likely_odds ? SLIP_POSSIBLE : SLIP_NONE;
    /* Names in code and in paths are made by running words together, and so is "Haswell". */
    const bool may_be_one_word =
        (signs->is_split && (around->is_joined || setting->use.in_code > 0)) ||
        (setting->suggestion_is_cut && signs->shape == CASE_TITLE && !around->opens_sentence);
    if (odds >= sure_odds &&
        (reading != NULL ? is_clear_in_context(signs, setting) : signs->leads && signs->is_near) &&
        !signs->is_rare && !around->is_clipped && !setting->is_beside_a_name && !may_be_one_word)
        return SLIP_SURE;
    return odds >= likely_odds ? SLIP_LIKELY : odds >= possible_odds ? SLIP_POSSIBLE : SLIP_NONE;
}

float slip_strangeness(const slip_signs *signs) {
    const float share = (sure_odds - signs->odds) / (sure_odds - stranger_odds);
    return MIN(MAX(share, 0), 1);
}

slip_verdict slip_judge_name(const slip_signs *signs) {
    const float odds =
        signs->odds - (signs->shape == CASE_UPPER ? feature_weight(FEATURE_CAPITALS) : 0);
    if (signs->is_built || odds < name_odds)
        return SLIP_NONE;
    return signs->is_long || odds >= short_name_odds ? SLIP_LIKELY : SLIP_POSSIBLE;
}

/* Nearly any three or four letters are near some word, so only a swap in a common one counts. */
bool slip_is_ruled_out_of_name(const gs_speller *speller, letter_run word) {
    uint32_t swapped[LONGEST_ACRONYM];
    for (size_t at = 1; word.count < LONGEST_ACRONYM && at < word.count; at++) {
        memcpy(swapped, word.items, word.count * sizeof *swapped);
        swapped[at - 1] = word.items[at];
        swapped[at] = word.items[at - 1];
        if (english_standing_of(&speller->english, (letter_run){swapped, word.count}) ==
            ENGLISH_VERY_COMMON)
            return case_of(word.items, word.count) == CASE_UPPER;
    }
    return word.count < LONGEST_ACRONYM;
}
