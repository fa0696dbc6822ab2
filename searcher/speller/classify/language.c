#include "searcher/speller/classify/language.h"

#include "common/base/strings.h"

/* A row for each of English, German, French, Spanish, Portuguese, Italian, Dutch, the Nordic
 * languages, Polish, Czech, Finnish and Estonian, and Russian and Ukrainian. */
static const char *const commonest[] = {
    " the and of to is it that this with for are be by you we not from or when if can will has ",
    " der die das und ist nicht ein eine mit von zu den dem für auf wird sich wir ich sie auch ",
    " le la les des du et est une un pour dans qui que pas sur avec nous vous il ce sont au ",
    " el la los las de del y es una un para por que con se su como está más en ",
    " os as de da do dos das uma um para por que com não em ao é são ",
    " il lo la gli le di della che è una un per con non sono nel del ",
    " de het een en van is niet dat met voor zijn wordt op te ",
    " och og att det är er inte ikke som på med för til av af ett ",
    " się nie jest że na do to jak dla oraz przez są ",
    " se je že na do pro jako není nebo jsou ",
    " ja on ei että se kun mutta ovat kui see ning või ",
    " и не что на это как для по но від що це ",
};

/* Of the other rows, these are English too. */
static const char also_english[] = " as die do met on per pour see to van ";

/* An English text is likelier than any other, and many of its words are also French or German. */
enum { UNKNOWN_ONE_IN = 4, UNKNOWN_ONE_IN_IF_ENGLISH = 7 };
enum { ENGLISH_ROW = 0, LONGEST_WORD = 8, COMMONEST_ONE_IN = 12, FEWEST_WITHOUT_COMMONEST = 20 };

typedef struct {
    size_t uses;
    const char *latest; /* in the row */
    bool has_several;
} language_evidence;

typedef struct {
    size_t bytes;
    size_t unknown_bytes;
    size_t unknown_words;
    language_evidence languages[COUNT_OF(commonest)];
} text_evidence;

static bool is_prose(const stretch *part, size_t start) {
    return part->kind <= STRETCH_COMMENT && part->end > start;
}

/* An English dictionary has "un", "est" and "la" as abbreviations, which says nothing. */
static gs_status count_if_commonest(gs_speller *speller, span word, text_evidence *found,
                                    gs_error *error) {
    char spaced[LONGEST_WORD + sizeof "  "] = " ";
    bool is_known = false;
    memcpy(spaced + 1, word.bytes, word.length);
    spaced[1] = ascii_lower(spaced[1]);
    spaced[1 + word.length] = ' ';
    TRY(speller_knows(speller, word, &is_known, error));
    if (is_known &&
        (!speller->lexicons[LEXICON_MAIN].is_english || strstr(also_english, spaced) != NULL ||
         strstr(commonest[ENGLISH_ROW], spaced) != NULL))
        return GS_OK;
    for (size_t i = 0; i < COUNT_OF(commonest); i++) {
        language_evidence *const language = &found->languages[i];
        const char *const listed = strstr(commonest[i], spaced);
        if (listed == NULL)
            continue;
        language->uses++;
        language->has_several |= language->latest != NULL && language->latest != listed;
        language->latest = listed;
    }
    return GS_OK;
}

static void count_unknown(const document_state *document, size_t start, text_evidence *found) {
    const stretch *const parts = document->found.stretches.items;
    for (size_t i = 0; i < document->found.stretches.count; i++)
        found->bytes += is_prose(&parts[i], start) ? parts[i].end - parts[i].start : 0;
    for (size_t i = 0; parts != NULL && i < document->suspects.count; i++) {
        const suspect *const one = &document->suspects.items[i];
        const bool counts = !one->is_right && is_prose(&parts[one->stretch], start);
        found->unknown_words += counts;
        found->unknown_bytes += counts ? one->end - one->start + 1 : 0;
    }
}

gs_status document_judge_language(gs_speller *speller, size_t start, bool *is_other,
                                  gs_error *error) {
    const document_state *const document = &speller->document;
    const bool is_english = speller->lexicons[LEXICON_MAIN].is_english;
    text_evidence found = {0};
    count_unknown(document, start, &found);
    const bool lacks_much = UNKNOWN_ONE_IN * found.unknown_bytes >= found.bytes;
    const bool may_be_english =
        !is_english && UNKNOWN_ONE_IN_IF_ENGLISH * found.unknown_bytes >= found.bytes;
    *is_other =
        lacks_much && document->is_foreign && found.unknown_words >= FEWEST_WITHOUT_COMMONEST;
    for (size_t i = 0; (lacks_much || may_be_english) && i < document->found.stretches.count; i++) {
        const stretch *const part = &document->found.stretches.items[i];
        word_splitter splitter = {.text = stretch_text(&document->found, part)};
        for (text_word word; is_prose(part, start) && words_next(&splitter, &word);)
            if (word.text.length <= LONGEST_WORD)
                TRY(count_if_commonest(speller, word.text, &found, error));
    }
    for (size_t i = 0; i < COUNT_OF(commonest); i++) {
        const language_evidence *const language = &found.languages[i];
        /* Nobody slips into "with", while "de" and "se" are also slips for "be" and "see". */
        *is_other |= COMMONEST_ONE_IN * language->uses >= found.unknown_words &&
                     (i == ENGLISH_ROW ? language->uses > 0 : lacks_much && language->has_several);
    }
    return GS_OK;
}
