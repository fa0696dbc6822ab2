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

enum { LONGEST_WORD = 8, UNKNOWN_ONE_IN = 4, COMMONEST_ONE_IN = 12, FEWEST_WITHOUT_COMMONEST = 20 };

typedef struct {
    size_t uses;
    const char *first; /* in the row */
    bool has_several;
} language_evidence;

static void count_if_commonest(span word, language_evidence evidence[COUNT_OF(commonest)]) {
    char spaced[LONGEST_WORD + sizeof "  "] = " ";
    memcpy(spaced + 1, word.bytes, word.length);
    spaced[1] = ascii_lower(spaced[1]);
    spaced[1 + word.length] = ' ';
    for (size_t i = 0; i < COUNT_OF(commonest); i++) {
        const char *const listed = strstr(commonest[i], spaced);
        if (listed == NULL)
            continue;
        evidence[i].uses++;
        evidence[i].has_several |= evidence[i].first != NULL && evidence[i].first != listed;
        evidence[i].first = listed;
    }
}

static bool is_unknown_prose(const document_state *document, const suspect *one) {
    return !one->is_right && document->found.stretches.items[one->stretch].kind <= STRETCH_COMMENT;
}

bool document_is_in_other_language(const document_state *document, size_t start) {
    const scan *const found = &document->found;
    const suspect *const suspects = document->suspects.items;
    size_t bytes = 0;
    size_t unknown_bytes = 0;
    size_t unknown_words = 0;
    for (const stretch *part = found->stretches.items;
         part != NULL && part < found->stretches.items + found->stretches.count; part++)
        bytes += part->kind <= STRETCH_COMMENT && part->end > start ? part->end - part->start : 0;
    for (size_t i = 0; i < document->suspects.count; i++) {
        unknown_words += is_unknown_prose(document, &suspects[i]);
        unknown_bytes +=
            is_unknown_prose(document, &suspects[i]) ? suspects[i].end - suspects[i].start + 1 : 0;
    }
    if (UNKNOWN_ONE_IN * unknown_bytes < bytes)
        return false;
    language_evidence evidence[COUNT_OF(commonest)] = {{0}};
    for (const suspect *one = suspects; one < suspects + document->suspects.count; one++)
        if (is_unknown_prose(document, one) && one->end - one->start <= LONGEST_WORD)
            count_if_commonest(text_between(found->text, one->start, one->end), evidence);
    for (size_t i = 0; i < COUNT_OF(commonest); i++)
        /* Nobody slips into "the" or "with", while "de" and "se" are also slips for "be" and "see".
         */
        if (COMMONEST_ONE_IN * evidence[i].uses >= unknown_words &&
            (evidence[i].has_several || (i == 0 && evidence[i].uses > 0)))
            return true;
    return document->is_foreign && unknown_words >= FEWEST_WITHOUT_COMMONEST;
}
