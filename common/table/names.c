#include "common/table/names.h"

#include "common/table/cell.h"
#include "common/text/fold.h"

#define COUNT_NAMES                                                                                \
    "count counts freq frequency frequencies occurrences occurrence weight anzahl häufigkeit "    \
    "fréquence frecuencia frequenza aantal"

enum { LONGEST_NAME = 80, MOST_WORDS = 8 };

/* The words of a name such as "Word count", "word_count" or "wordCount". */
typedef struct {
    span items[MOST_WORDS];
    size_t count;
} name_words;

static bool is_capital(char byte) {
    return byte >= 'A' && byte <= 'Z';
}

static bool is_small(char byte) {
    return (byte >= 'a' && byte <= 'z') || (unsigned char)byte >= 0x80;
}

/* None, if it is too long to be a name. */
static name_words words_of(span cell) {
    name_words found = {0};
    cell = cell_inside(span_trim(cell));
    for (size_t start = 0, end = 0; start < cell.length; start = MAX(end, start + 1)) {
        for (end = start; end < cell.length && is_capital(cell.bytes[end]);)
            end++;
        while (end < cell.length && is_small(cell.bytes[end]))
            end++;
        if (cell.length > LONGEST_NAME || (end > start && found.count == MOST_WORDS))
            return (name_words){0};
        if (end > start)
            found.items[found.count++] = (span){cell.bytes + start, end - start};
    }
    return found;
}

static bool has_word(const name_words *name, const char *words) {
    for (size_t i = 0; i < name->count; i++)
        if (cell_is_one_of(name->items[i], words))
            return true;
    return false;
}

/* Whether some word has one of the `parts`, each of `length` bytes, at either end. */
static bool has_part(const name_words *name, const char *parts, size_t length) {
    for (const span *word = name->items; word < name->items + name->count; word++)
        if (word->length > length &&
            (cell_is_one_of((span){word->bytes, length}, parts) ||
             cell_is_one_of(span_from(*word, word->length - length), parts)))
            return true;
    return false;
}

bool names_entries(span cell) {
    return cell_is_one_of(cell, "word words term terms entry entries name names token lemma form "
                                "ngram phrase wort mot palabra parola woord");
}

unsigned names_counts(span cell) {
    if (cell_is_one_of(cell, "n " COUNT_NAMES))
        return PLAINEST_NAME;
    const name_words name = words_of(cell);
    if (names_ranks(cell) || has_word(&name, "id cum cumulative class band letter letters char "
                                             "chars character syllable syllables length"))
        return 0;
    const span last = name.count > 0 ? name.items[name.count - 1] : cell;
    const bool ends_in_count = last.length > 5 &&
                               cell_is_one_of(span_from(last, last.length - 5), "count") &&
                               !cell_is_one_of(last, "account discount viscount");
    if (has_word(&name, "cnt " COUNT_NAMES) || ends_in_count || has_part(&name, "freq", 4))
        return has_word(&name, "log lg per rel relative") ? 1 : 2;
    return has_word(&name, "zipf probability prob million ipm fpm pmw hits");
}

bool names_ranks(span cell) {
    const name_words name = words_of(cell);
    return has_word(&name, "rank ranking rang position place") || has_part(&name, "rank", 4);
}

bool names_labels(span cell) {
    const name_words name = words_of(cell);
    if (names_counts(cell) > 0 || has_word(&name, "of per"))
        return false;
    const span last = name.count > 0 ? name.items[name.count - 1] : cell;
    return names_ranks(cell) || cell_is_one_of(cell, "# № no no. nr nr. row line order key year") ||
           has_word(&name, "id ids uid uuid index idx code zip zipcode postcode plz serial length "
                           "utt utterance") ||
           (last.length > 5 && cell_is_one_of(span_from(last, last.length - 2), "id"));
}

bool names_remarks(span cell) {
    return cell_is_one_of(cell, "note notes comment comments remark remarks description definition "
                                "meaning language lang category pos tag date");
}

side_name side_named(span cell) {
    static const struct {
        int rightness;
        const char *words;
    } sides[] = {
        {-3, "hypothesis hypotheses hyp prediction predictions predicted pred recognized "
             "recognised decoded asr"},
        {-2, "wrong misspelling misspellings misspelled misspelt typo typos error errors incorrect "
             "mistake noisy bad historical ocr falsch"},
        {-1, "source src from query input actual raw typed old before system sys model variant "
             "variants"},
        {0,
         "word text sentence transcript transcription spelling form string original output first "
         "second left ground common human manual"},
        {1, "target tgt to entry new after label true gold"},
        {2, "right correct correction corrections corrected normalized normalised modern fix fixed "
            "clean good intended richtig"},
        {3, "reference references ref truth groundtruth gt expected"},
    };
    const name_words name = words_of(cell);
    side_name found = {.is_side = name.count > 0 && name.count <= 3};
    for (size_t i = 0; i < name.count; i++) {
        size_t side = 0;
        while (side < COUNT_OF(sides) && !cell_is_one_of(name.items[i], sides[side].words))
            side++;
        if (side == COUNT_OF(sides))
            return (side_name){0};
        found.rightness += sides[side].rightness;
        found.is_hypothesis = found.is_hypothesis || side == 0;
        found.is_reference = found.is_reference || side + 1 == COUNT_OF(sides);
    }
    found.is_vague =
        name.count == 1 &&
        cell_is_one_of(cell,
                       "form text sentence spelling string ground common human manual model system "
                       "label true gold good bad old new before after fix fixed clean raw");
    return found;
}

/* Gives the next folded letter, with any run of white space as one space; 0 at the end. */
static uint32_t next_letter(span *text, uint32_t folded[MAX_FOLDED], size_t *left) {
    while (*left == 0 && text->length > 0) {
        uint32_t letter = 0;
        *text = span_from(*text, utf8_decode(text->bytes, text->length, &letter));
        if (letter_is_space(letter)) {
            *text = span_trim(*text);
            return ' ';
        }
        if (letter == LETTER_INVALID)
            return letter;
        *left = letter == '"' ? 0 : fold_letter(letter, GS_IGNORE_CASE | GS_IGNORE_ACCENTS, folded);
    }
    if (*left == 0)
        return 0;
    const uint32_t letter = folded[0];
    memmove(folded, folded + 1, --*left * sizeof *folded);
    return letter;
}

bool is_named(span cell, span name) {
    span texts[2] = {cell_inside(cell), span_trim(name)};
    uint32_t folded[2][MAX_FOLDED];
    size_t left[2] = {0, 0};
    for (;;) {
        const uint32_t letter = next_letter(&texts[0], folded[0], &left[0]);
        if (letter != next_letter(&texts[1], folded[1], &left[1]))
            return false;
        if (letter == 0)
            return true;
    }
}
