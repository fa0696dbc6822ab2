#include "searcher/join/candidates/links.h"

#include "common/base/error.h"

enum { MOST_JOINED = 4, MOST_TOUCHING = 12, MOST_RULES_A_SIDE = 24 };

static bool add_link(name_links *found, size_t place, size_t places, u32_run words,
                     float likeness) {
    uint32_t *const first = &found->first_links.items[words.items[0]];
    const word_link made = {(uint16_t)place,       (uint16_t)places, (uint32_t)found->words.count,
                            (uint32_t)words.count, likeness,         *first};
    if (!vec_reserve(&found->words, found->words.count + words.count) ||
        !vec_push(&found->links, made))
        return false;
    for (size_t at = 0; at < words.count; at++)
        found->words.items[found->words.count++] = words.items[at];
    *first = (uint32_t)found->links.count;
    return true;
}

static bool link_alikes(name_links *found, size_t place, size_t places, alike_run alikes) {
    for (size_t i = 0; i < alikes.count; i++) {
        const alike *const one = &alikes.items[i];
        if (!add_link(found, place, places,
                      (u32_run){one->words, one->words[1] == NO_NUMBER ? 1 : 2}, one->likeness))
            return false;
    }
    return true;
}

static bool append_word(name_links *found, const word_lists *lists, size_t place) {
    const u32_run letters = letters_of(lists, found->name.words[place]);
    if (!vec_reserve(&found->letters, found->letters.count + letters.count))
        return false;
    for (size_t at = 0; at < letters.count; at++)
        found->letters.items[found->letters.count++] = letters.items[at];
    return true;
}

static word_kind kind_at(const name_links *found, const word_lists *lists, size_t place) {
    return lists->facts.items[found->name.words[place]].kind;
}

/* "sun flower" for "sunflower", "555 1234" for "5551234". */
static bool link_joined(name_links *found, const word_lists *lists, size_t place) {
    const word_kind kind = kind_at(found, lists, place);
    found->letters.count = 0;
    for (size_t places = 1;
         kind != WORD_UNSPACED && places <= MOST_JOINED && place + places <= found->name.count &&
         kind_at(found, lists, place + places - 1) == kind;
         places++) {
        if (!append_word(found, lists, place + places - 1))
            return false;
        const size_t last = letters_of(lists, found->name.words[place + places - 1]).count;
        const uint32_t word =
            places > 1 && (kind != WORD_NUMBER || may_be_one_number(found->letters.count, last))
                ? reference_word(lists, (u32_run){found->letters.items, found->letters.count})
                : NO_NUMBER;
        if (word != NO_NUMBER &&
            !add_link(found, place, places, (u32_run){&word, 1}, run_together_likeness))
            return false;
    }
    return true;
}

/* A digit may be a slip for a letter, as in "m1crosoft". */
static gs_status link_touching(name_links *found, alike_finder *finder, size_t place,
                               gs_error *error) {
    const join_name *const name = &found->name;
    size_t places = 1;
    while (place + places < name->count && (name->stances[place + places] & TOUCHES_LAST) != 0)
        places++;
    if (places == 1 || places > MOST_TOUCHING || (name->stances[place] & TOUCHES_LAST) != 0)
        return GS_OK;
    size_t digits = 0;
    found->letters.count = found->near.count = 0;
    for (size_t at = place; at < place + places; at++) {
        if (!append_word(found, finder->lists, at))
            return fail_memory(error);
        if (kind_at(found, finder->lists, at) == WORD_NUMBER)
            digits += letters_of(finder->lists, name->words[at]).count;
    }
    if (2 * digits > found->letters.count)
        return GS_OK;
    TRY(alike_near(finder, (u32_run){found->letters.items, found->letters.count}, &found->near,
                   error));
    return link_alikes(found, place, places, (alike_run){found->near.items, found->near.count})
               ? GS_OK
               : fail_memory(error);
}

static bool link_phrases(name_links *found, const phrase_book *book, size_t place) {
    for (size_t places = 1; places <= MIN(book->longest, found->name.count - place); places++) {
        const uint32_t side =
            numbering_find(&book->sides, (u32_run){found->name.words + place, places});
        uint32_t next = side != NO_NUMBER ? book->first_rules.items[side] : 0;
        for (size_t taken = 0; next != 0 && taken < MOST_RULES_A_SIDE; taken++) {
            const phrase_rule *const one = &book->rules.items[next - 1];
            if (!add_link(found, place, places, numbering_run(&book->sides, one->reference),
                          one->likeness))
                return false;
            next = one->next;
        }
    }
    return true;
}

static uint32_t rarest_of(const name_links *found, const word_lists *lists, const word_link *link) {
    const uint32_t *const words = found->words.items + link->words;
    uint32_t rarest = words[0];
    for (size_t at = 1; at < link->word_count; at++)
        if (lists->facts.items[words[at]].names[GS_REFERENCE] <
            lists->facts.items[rarest].names[GS_REFERENCE])
            rarest = words[at];
    return rarest;
}

/* A slip is rare, but says no more than the word that it stands for. */
static uint32_t weigh_word(const join_tables *tables, uint32_t word) {
    const word_facts *const facts = tables->lists.facts.items;
    const alike_run alikes = tables->alikes.items[word];
    float weight = facts[word].weight;
    if (facts[word].names[GS_REFERENCE] == 0 && alikes.count > 0) {
        const alike *const likest = &alikes.items[0];
        if (likest->words[1] == NO_NUMBER && facts[likest->words[0]].weight < facts[word].weight)
            weight += likest->likeness * ((float)facts[likest->words[0]].weight - weight);
    }
    return (uint32_t)weight;
}

static bool set_hooks(name_links *found, const word_lists *lists) {
    found->hooks.count = 0;
    for (size_t i = 0; i < found->links.count; i++) {
        const word_link *const link = &found->links.items[i];
        const uint32_t word = rarest_of(found, lists, link);
        /* Of several words, a name may have only this one. */
        const float likeness = link->likeness * (link->word_count > 1 ? 0.8F : 1);
        for (uint16_t place = link->place; place < link->place + link->places; place++) {
            const uint32_t gain = (uint32_t)(likeness * (float)found->weights.items[place]);
            if (!vec_push(&found->hooks,
                          (hook){.word = word, .gain = MAX(gain, 1), .place = place}))
                return false;
        }
    }
    return true;
}

static bool start_name(name_links *found, const join_tables *tables, join_name name) {
    for (size_t i = 0; i < found->links.count; i++)
        found->first_links.items[found->words.items[found->links.items[i].words]] = 0;
    found->links.count = found->words.count = found->weight = 0;
    found->name = name;
    if (found->first_links.count != tables->lists.facts.count &&
        !vec_zeros(&found->first_links, tables->lists.facts.count))
        return false;
    if (!vec_resize(&found->weights, name.count))
        return false;
    for (size_t place = 0; place < name.count; place++)
        found->weight += found->weights.items[place] =
            weight_at(weigh_word(tables, name.words[place]), name.stances[place]);
    return true;
}

gs_status links_find(name_links *found, const join_tables *tables, alike_finder *finder,
                     join_name name, gs_error *error) {
    if (!start_name(found, tables, name))
        return fail_memory(error);
    for (size_t place = 0; place < name.count; place++) {
        if (!link_alikes(found, place, 1, tables->alikes.items[name.words[place]]) ||
            !link_joined(found, &tables->lists, place) ||
            !link_phrases(found, &tables->phrases, place))
            return fail_memory(error);
        TRY(link_touching(found, finder, place, error));
    }
    return set_hooks(found, &tables->lists) ? GS_OK : fail_memory(error);
}

void links_free(name_links *found) {
    vec_free(&found->weights);
    vec_free(&found->links);
    vec_free(&found->words);
    vec_free(&found->first_links);
    vec_free(&found->hooks);
    vec_free(&found->letters);
    vec_free(&found->near);
}
