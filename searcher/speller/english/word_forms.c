#include "searcher/speller/english/word_forms.h"

#include "common/base/strings.h"

enum { LONGEST_WORD = 40, SHORTEST_STEM = 3 };

static bool has_at(letter_run word, size_t at, span part) {
    for (size_t i = 0; i < part.length; i++)
        if (at + i >= word.count || word.items[at + i] != (uint32_t)part.bytes[i])
            return false;
    return true;
}

/* Takes the first of a list's words, each of which a space follows. */
static span take_listed(const char **list) {
    const span first = {*list, strcspn(*list, " ")};
    *list += first.length + 1;
    return first;
}

bool english_has_prefix(letter_run word, word_test *is_known, const void *context) {
    const char *list =
        "anti auto bi co de dis hyper in inter intra macro mega meta micro mini mis mono multi non "
        "over poly post pre pseudo quasi re semi sub super tri un under uni ";
    while (*list != '\0') {
        const span prefix = take_listed(&list);
        if (word.count > prefix.length + SHORTEST_STEM && has_at(word, 0, prefix) &&
            is_known(context, (letter_run){word.items + prefix.length, word.count - prefix.length}))
            return true;
    }
    return false;
}

static bool is_vowel(uint32_t letter) {
    return letter < 0x80 && letter != 0 && strchr("aeiouy", (int)letter) != NULL;
}

/* A stem loses its e before a vowel, turns its y to i, or doubles its last consonant. One that
 * should have and did not, as in "stoped" or "useing", makes a slip. */
static bool takes_ending(letter_run stem, span ending, word_test *is_known, const void *context) {
    uint32_t letters[LONGEST_WORD + 1];
    memcpy(letters, stem.items, stem.count * sizeof *letters);
    const uint32_t *const last = &letters[stem.count - 1];
    const bool before_vowel = is_vowel((uint32_t)ending.bytes[0]);
    const bool must_change = (*last == 'e' && before_vowel && ending.bytes[0] != 'a') ||
                             (*last == 'y' && !is_vowel(last[-1]) && ending.bytes[0] != 'i');
    if (!must_change && is_known(context, stem))
        return true;
    letters[stem.count] = 'e';
    if (before_vowel && *last != 'e' && is_known(context, (letter_run){letters, stem.count + 1}))
        return true;
    if (*last != 'i')
        return before_vowel && *last == last[-1] &&
               is_known(context, (letter_run){letters, stem.count - 1});
    letters[stem.count - 1] = 'y';
    return is_known(context, (letter_run){letters, stem.count});
}

static bool has_listed_ending(letter_run word, const char *list, word_test *is_known,
                              const void *context) {
    while (*list != '\0' && word.count <= LONGEST_WORD) {
        const span ending = take_listed(&list);
        if (word.count >= ending.length + SHORTEST_STEM &&
            has_at(word, word.count - ending.length, ending) &&
            takes_ending((letter_run){word.items, word.count - ending.length}, ending, is_known,
                         context))
            return true;
    }
    return false;
}

bool english_has_ending(letter_run word, word_test *is_known, const void *context) {
    return has_listed_ending(
        word,
        "s es ed ing ings er ers or ors able ability ly ness less ful ish like wise "
        "ism ist ists ize izes ized izing izer izers ization ify ifies ified ifier "
        "ification ation ations ity al ally ic y ",
        is_known, context);
}

bool english_is_archaic(letter_run word, word_test *is_known, const void *context) {
    if (word.count <= SHORTEST_STEM + 1 || word.count > LONGEST_WORD)
        return false;
    return (sign_of(word.items[word.count - 2]) == SIGN_APOSTROPHE &&
            word.items[word.count - 1] == 'd') ||
           has_listed_ending(word, "eth ", is_known, context);
}

static bool differ_by_country(letter_run one, letter_run other) {
    static const char *const pairs[][2] = {{"isa", "iza"}, {"ise", "ize"}, {"isi", "izi"},
                                           {"yse", "yze"}, {"ysi", "yzi"}, {"our", "or"}};
    enum { SHORTEST_START = 4 };
    for (size_t at = 0; at < one.count; at++) {
        for (size_t i = 0; at >= SHORTEST_START && i < 2 * COUNT_OF(pairs); i++) {
            const span mine = span_of(pairs[i / 2][i % 2]);
            const span theirs = span_of(pairs[i / 2][1 - i % 2]);
            if (has_at(one, at, mine) && has_at(other, at, theirs) &&
                one.count - mine.length == other.count - theirs.length &&
                memcmp(one.items + at + mine.length, other.items + at + theirs.length,
                       (one.count - at - mine.length) * sizeof *one.items) == 0)
                return true;
        }
        if (at == other.count || one.items[at] != other.items[at])
            return false;
    }
    return false;
}

bool english_are_variants(letter_run word, letter_run suggestion) {
    for (size_t i = 0; i < word.count; i++)
        if (word.items[i] >= 0x80 && sign_of(word.items[i]) == SIGN_LETTER)
            return true;
    const size_t stem = suggestion.count - MIN(suggestion.count, 2);
    const bool is_plural = stem > 0 && stem + 1 <= word.count && word.count <= stem + 2 &&
                           has_at(suggestion, stem, span_of("'s")) &&
                           word.items[word.count - 1] == 's' &&
                           sign_of(word.items[word.count - 2]) != SIGN_APOSTROPHE &&
                           memcmp(word.items, suggestion.items, stem * sizeof *word.items) == 0;
    return is_plural || differ_by_country(word, suggestion);
}

static bool is_in_list(letter_run word, const char *list) {
    while (*list != '\0' && *list != '|') {
        const span listed = take_listed(&list);
        if (listed.length == word.count && has_at(word, 0, listed))
            return true;
    }
    return false;
}

bool english_differ_in_grammar(letter_run one, letter_run other) {
    static const char groups[] =
        "in on at of to by as for |is was has had are |he she we they it |this these those the "
        "that "
        "|his him her its |a an the |the their them they |you your |no not nor |do does did |could "
        "would "
        "|man men |woman women |come came |become became |give gave |get got |make made |know knew "
        "|begin began begun |write wrote |run ran |grow grew |draw drew |see saw |sit sat |hold "
        "held "
        "|fall fell |send sent |spend spent |build built |take took |speak spoke |sing sang sung "
        "|forget forgot |throw threw |win won |feel felt |one once |any many |say says said ";
    for (const char *group = groups; group != NULL; group = strchr(group, '|')) {
        group += *group == '|';
        if (is_in_list(one, group) && is_in_list(other, group))
            return true;
    }
    const char *const endings = " e s es d ed ing ly y ies ied er r 's ";
    for (size_t stem = 0; stem <= MIN(one.count, other.count); stem++) {
        if (stem >= SHORTEST_STEM && is_in_list(run_from(one, stem), endings) &&
            is_in_list(run_from(other, stem), endings))
            return !(stem == SHORTEST_STEM && has_at(one, 0, span_of("the")));
        if (stem < MIN(one.count, other.count) && one.items[stem] != other.items[stem])
            break;
    }
    return false;
}

bool english_ends_number(span number, span ending) {
    static const char *const ordinals[] = {"th", "st", "nd", "rd"};
    const size_t last = (size_t)(number.bytes[number.length - 1] - '0');
    const bool is_teen = number.length > 1 && number.bytes[number.length - 2] == '1';
    if (ending.length == 1)
        return last == 0 && number.length > 1 && ascii_lower(ending.bytes[0]) == 's';
    return ending.length == 2 &&
           starts_alike(ending.bytes, ordinals[last < COUNT_OF(ordinals) && !is_teen ? last : 0],
                        2);
}
