#include "searcher/join/score/pairing.h"

enum {
    MOST_OFFERS = 4096,
    MOST_LEFTOVERS = 24, /* words of a name, for the dear comparisons */
    LONGEST_ABBREVIATION = 6
};

static const float lone_initial_factor = 0.6F;
static const float abbreviation_likeness = 0.5F;
static const float initials_likeness = 0.7F;

static bool is_free(const pairing *paired, const meeting *one) {
    for (size_t side = 0; side < SIDES; side++)
        for (size_t at = 0; at < one->places[side]; at++)
            if (paired->likeness[side].items[one->place[side] + at] > 0)
                return false;
    return true;
}

static void take(pairing *paired, const meeting *one) {
    if (!is_free(paired, one))
        return;
    for (size_t side = 0; side < SIDES; side++)
        for (size_t at = 0; at < one->places[side]; at++)
            paired->likeness[side].items[one->place[side] + at] = one->likeness;
    paired->meetings.items[one->place[GS_MESSY]] = *one;
}

/* Until now, each meeting has stood at its messy place. */
static void close_up_meetings(pairing *paired) {
    meeting *const meetings = paired->meetings.items;
    for (size_t at = 0; at < paired->names[GS_MESSY].count;) {
        const bool has_met = paired->likeness[GS_MESSY].items[at] > 0;
        if (has_met)
            meetings[paired->meetings.count++] = meetings[at];
        at += has_met ? meetings[at].places[GS_MESSY] : 1;
    }
}

static int compare_offers(const void *a, const void *b) {
    const meeting *const one = a;
    const meeting *const other = b;
    if (one->likeness != other->likeness)
        return ORDER(other->likeness, one->likeness);
    const int order = memcmp(one->place, other->place, sizeof one->place);
    return order != 0 ? order : memcmp(other->places, one->places, sizeof one->places);
}

static void take_offers(pairing *paired) {
    if (paired->offers.count > 1)
        qsort(paired->offers.items, paired->offers.count, sizeof(meeting), compare_offers);
    for (size_t i = 0; i < paired->offers.count; i++)
        take(paired, &paired->offers.items[i]);
    paired->offers.count = 0;
}

static bool fits(const name_links *links, const word_link *link, const join_name *reference,
                 size_t place) {
    if (place + link->word_count > reference->count)
        return false;
    for (size_t at = 1; at < link->word_count; at++)
        if (links->words.items[link->words + at] != reference->words[place + at])
            return false;
    return true;
}

/* The word's first link whose messy word is free, plus 1. A word that repeats goes on from there.
 */
static uint32_t first_open_link(pairing *paired, const name_links *links, uint32_t word) {
    const uint32_t first = links->first_links.items[word];
    if (first == 0)
        return 0;
    uint32_t *const passed = &paired->passed.items[first - 1];
    uint32_t next = *passed != 0 ? links->links.items[*passed - 1].next : first;
    for (; next != 0 && paired->likeness[GS_MESSY].items[links->links.items[next - 1].place] > 0;
         next = links->links.items[next - 1].next)
        *passed = next;
    return next;
}

/* Equal words are taken at once, from the end, which is the order of a word's links. */
static bool offer_links(pairing *paired, const name_links *links) {
    const join_name *const reference = &paired->names[GS_REFERENCE];
    if (!vec_resize(&paired->passed, links->links.count + 1))
        return false;
    memset(paired->passed.items, 0, paired->passed.count * sizeof(uint32_t));
    for (uint16_t place = (uint16_t)reference->count; place-- > 0;)
        for (uint32_t next = first_open_link(paired, links, reference->words[place]);
             next != 0 && paired->likeness[GS_REFERENCE].items[place] == 0;) {
            const word_link *const link = &links->links.items[next - 1];
            const meeting one = {
                {link->place, place}, {link->places, (uint16_t)link->word_count}, link->likeness};
            next = link->next;
            if (!fits(links, link, reference, place))
                continue;
            if (one.likeness == 1)
                take(paired, &one);
            else if (paired->offers.count < MOST_OFFERS && !vec_push(&paired->offers, one))
                return false;
        }
    return true;
}

static bool is_left_over(const pairing *paired, const word_lists *lists, size_t side,
                         size_t place) {
    return paired->likeness[side].items[place] == 0 &&
           lists->facts.items[paired->names[side].words[place]].kind == WORD_LETTERS;
}

/* "j" for "john", "intl" for "international". Both start alike. */
static float likeness_of_short_form(u32_run brief, u32_run whole) {
    size_t start = 0;
    while (start < brief.count && brief.items[start] == whole.items[start])
        start++;
    if (start == brief.count)
        return likeness_of_start(start, whole.count) * (start == 1 ? lone_initial_factor : 1);
    size_t kept = start;
    for (size_t at = start; at < whole.count && kept < brief.count; at++)
        kept += whole.items[at] == brief.items[kept];
    return kept == brief.count && brief.count <= LONGEST_ABBREVIATION ? abbreviation_likeness : 0;
}

/* How many words from `place` on have those initials, or 0. A short word may be passed over. */
static uint16_t words_of_initials(const pairing *paired, const word_lists *lists, size_t side,
                                  size_t place, u32_run initials) {
    enum { LONGEST_PASSED = 3 };
    size_t kept = 0;
    size_t at = place;
    for (; kept < initials.count && at < paired->names[side].count &&
           is_left_over(paired, lists, side, at);
         at++) {
        const u32_run word = letters_of(lists, paired->names[side].words[at]);
        if (word.items[0] == initials.items[kept])
            kept++;
        else if (word.count > LONGEST_PASSED)
            return 0;
    }
    return kept == initials.count && kept > 1 ? (uint16_t)(at - place) : 0;
}

static bool offer_short_forms(pairing *paired, const word_lists *lists, meeting one) {
    u32_run words[SIDES];
    for (size_t side = 0; side < SIDES; side++)
        words[side] = letters_of(lists, paired->names[side].words[one.place[side]]);
    if (words[0].items[0] != words[1].items[0] || are_numerals(words[0], words[1]))
        return true;
    const size_t brief = words[1].count < words[0].count;
    one.likeness = likeness_of_short_form(words[brief], words[!brief]);
    if (one.likeness > 0 && !vec_push(&paired->offers, one))
        return false;
    for (size_t side = 0; side < SIDES; side++) {
        meeting spelled = one;
        spelled.likeness = initials_likeness;
        spelled.places[side] =
            words_of_initials(paired, lists, side, one.place[side], words[!side]);
        if (spelled.places[side] > 0 && !vec_push(&paired->offers, spelled))
            return false;
    }
    return true;
}

static bool offer_leftovers(pairing *paired, const word_lists *lists) {
    const join_name *const names = paired->names;
    const uint16_t ends[SIDES] = {(uint16_t)MIN(names[GS_MESSY].count, MOST_LEFTOVERS),
                                  (uint16_t)MIN(names[GS_REFERENCE].count, MOST_LEFTOVERS)};
    for (uint16_t messy = 0; messy < ends[GS_MESSY]; messy++) {
        if (!is_left_over(paired, lists, GS_MESSY, messy))
            continue;
        for (uint16_t other = 0; other < ends[GS_REFERENCE]; other++)
            if (is_left_over(paired, lists, GS_REFERENCE, other) &&
                !offer_short_forms(paired, lists, (meeting){{messy, other}, {1, 1}, 0}))
                return false;
    }
    return true;
}

bool pairing_make(pairing *paired, const word_lists *lists, const name_links *links,
                  join_name reference) {
    paired->names[GS_MESSY] = links->name;
    paired->names[GS_REFERENCE] = reference;
    paired->meetings.count = paired->offers.count = 0;
    for (size_t side = 0; side < SIDES; side++) {
        if (!vec_resize(&paired->likeness[side], paired->names[side].count))
            return false;
        memset(paired->likeness[side].items, 0, paired->names[side].count * sizeof(float));
    }
    if (!vec_reserve(&paired->meetings, links->name.count) || !offer_links(paired, links))
        return false;
    take_offers(paired);
    if (!offer_leftovers(paired, lists))
        return false;
    take_offers(paired);
    close_up_meetings(paired);
    return true;
}

void pairing_free(pairing *paired) {
    vec_free(&paired->meetings);
    vec_free(&paired->offers);
    vec_free(&paired->passed);
    for (size_t side = 0; side < SIDES; side++)
        vec_free(&paired->likeness[side]);
}
