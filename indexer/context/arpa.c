/* The ARPA format: a header of counts, and for each order lines of a base-10 logarithm of a
 * probability, the words, and perhaps that of a back-off weight. */
#include <math.h>

#include "common/base/digits.h"
#include "common/base/limits.h"
#include "common/base/strings.h"
#include "indexer/context/input.h"

typedef struct {
    word_table *words;
    gram_lists *grams;
    bool has_started;
    bool has_ended;
    size_t orders;
    uint64_t promised[MAX_MODEL_ORDER];
    size_t order;  /* of the current section; 0 in the header */
    uint64_t seen; /* in it */
} arpa_state;

static bool is_blank(char byte) {
    return byte == ' ' || byte == '\t';
}

static span take_field(span *rest) {
    size_t start = 0;
    while (start < rest->length && is_blank(rest->bytes[start]))
        start++;
    size_t end = start;
    while (end < rest->length && !is_blank(rest->bytes[end]))
        end++;
    const span field = {rest->bytes + start, end - start};
    *rest = span_from(*rest, end);
    return field;
}

/* Takes the digits off `text`, of which there must be some. Stops growing far past any limit. */
static bool take_whole(span *text, uint64_t *value) {
    const size_t digits = count_digits(text->bytes, text->length);
    *value = 0;
    for (size_t i = 0; i < digits; i++)
        *value = MIN(*value, UINT64_C(1) << 56) * 10 + (uint64_t)(text->bytes[i] - '0');
    *text = span_from(*text, digits);
    return digits > 0;
}

static bool take_minus(span *text) {
    return !span_take_one_of(text, "+") && span_take_one_of(text, "-");
}

/* strtod would go by the program's locale. */
static bool read_logarithm(span text, double *value) {
    const bool is_negative = take_minus(&text);
    double size = 0;
    double place = 1;
    size_t digits = 0;
    if (is_negative && text.length >= 3 && starts_alike(text.bytes, "infinity", text.length)) {
        *value = -INFINITY;
        return true;
    }
    for (bool is_past_point = false; text.length > 0; text = span_from(text, 1)) {
        if (!is_past_point && text.bytes[0] == '.') {
            is_past_point = true;
            continue;
        }
        if (!is_digit(text.bytes[0]))
            break;
        place *= is_past_point ? 0.1 : 1;
        size = (is_past_point ? size : 10 * size) + place * (text.bytes[0] - '0');
        digits++;
    }
    uint64_t power = 0;
    if (span_take_one_of(&text, "eE")) {
        const double base = take_minus(&text) ? 0.1 : 10;
        if (!take_whole(&text, &power))
            return false;
        size *= pow(base, (double)MIN(power, 300));
    }
    *value = is_negative ? -size : size;
    return digits > 0 && text.length == 0;
}

static gs_status take_count(arpa_state *state, span line, gs_error *error) {
    span rest = line;
    uint64_t order = 0;
    uint64_t count = 0;
    bool ok = span_equals(take_field(&rest), "ngram");
    rest = span_trim(rest);
    ok = ok && take_whole(&rest, &order) && order == state->orders + 1;
    rest = span_trim(rest);
    ok = ok && span_take_one_of(&rest, "=");
    rest = span_trim(rest);
    if (!ok || !take_whole(&rest, &count) || rest.length > 0)
        return fail(error, GS_ERROR_INPUT,
                    "expected \"ngram %zu=COUNT\" in the ARPA header, but found \"%.*s\"",
                    state->orders + 1, QUOTED_SPAN(line));
    if (order > MAX_MODEL_ORDER)
        return fail(error, GS_ERROR_LIMIT, "more orders than the limit of %d", MAX_MODEL_ORDER);
    const int most = order == 1 ? MAX_MODEL_WORDS : MAX_NGRAMS;
    if (order <= ORDERS && count > (uint64_t)most)
        return fail(error, GS_ERROR_LIMIT,
                    "the header counts more %zu-grams than the limit of %d; prune the model",
                    (size_t)order, most);
    state->promised[state->orders++] = count;
    return GS_OK;
}

static gs_status fail_count(const arpa_state *state, size_t order, const char *comparison,
                            gs_error *error) {
    return fail(error, GS_ERROR_INPUT, "the header counts %llu %zu-grams, but the model has %s%llu",
                (unsigned long long)state->promised[order - 1], order, comparison,
                (unsigned long long)state->seen);
}

/* A section without n-grams may be left out. */
static gs_status take_heading(arpa_state *state, span line, gs_error *error) {
    span rest = span_from(line, 1);
    uint64_t next = state->orders + 1;
    state->has_ended = span_equals(rest, "end\\");
    if (state->orders == 0 || state->promised[0] == 0)
        return fail(error, GS_ERROR_INPUT, "the ARPA header counts no 1-grams");
    if (!state->has_ended &&
        (!take_whole(&rest, &next) || !span_equals(rest, "-grams:") || next <= state->order))
        return fail(error, GS_ERROR_INPUT, "expected \\%zu-grams: or \\end\\, but found \"%.*s\"",
                    state->order + 1, QUOTED_SPAN(line));
    if (!state->has_ended && next > state->orders)
        return fail(error, GS_ERROR_INPUT, "the header has no count for \"%.*s\"",
                    QUOTED_SPAN(line));
    for (; state->order < next; state->order++, state->seen = 0)
        if (state->order > 0 && state->seen != state->promised[state->order - 1])
            return fail_count(state, state->order, "", error);
    return GS_OK;
}

static gs_status take_word(arpa_state *state, span word, uint32_t *number, gs_error *error) {
    if (state->order > 1) {
        *number = word_table_find(state->words, word);
        return *number != NO_WORD ? GS_OK
                                  : fail(error, GS_ERROR_INPUT, "\"%.*s\" is not among the 1-grams",
                                         QUOTED_SPAN(word));
    }
    TRY(number_word(state->words, word, number, error));
    return *number == state->seen ? GS_OK
                                  : fail(error, GS_ERROR_INPUT,
                                         "the 1-gram \"%.*s\" is there twice", QUOTED_SPAN(word));
}

static gs_status take_gram(arpa_state *state, span line, gs_error *error) {
    span rest = line;
    span words[ORDERS];
    double logarithms[2] = {0, 0};
    bool ok = read_logarithm(take_field(&rest), &logarithms[0]);
    for (size_t i = 0; i < state->order; i++)
        ok = (words[MIN(i, ORDERS - 1)] = take_field(&rest)).length > 0 && ok;
    const span backoff = take_field(&rest);
    if (!ok || (backoff.length > 0 && !read_logarithm(backoff, &logarithms[1])) ||
        take_field(&rest).length > 0)
        return fail(error, GS_ERROR_INPUT,
                    "expected a number, %zu %s and perhaps another number, but found \"%.*s\"",
                    state->order, state->order == 1 ? "word" : "words", QUOTED_SPAN(line));
    if (logarithms[0] > 0.01) /* some tools' rounding goes just past 0 */
        return fail(error, GS_ERROR_INPUT,
                    "the logarithm of a probability cannot be above 0, as in \"%.*s\"",
                    QUOTED_SPAN(line));
    if (state->seen == state->promised[state->order - 1])
        return fail_count(state, state->order, "more than ", error);
    gram next = {
        .value = {stored_cost(-logarithms[0] * log(10)), stored_cost(-logarithms[1] * log(10))}};
    for (size_t i = 0; state->order <= ORDERS && i < state->order; i++)
        TRY(take_word(state, words[i], &next.words[i], error));
    state->seen++;
    return state->order > ORDERS || vec_push(&state->grams->lists[state->order - 1], next)
               ? GS_OK
               : fail_memory(error);
}

static gs_status take_line(arpa_state *state, span line, gs_error *error) {
    const span trimmed = span_trim(line);
    if (!state->has_started)
        state->has_started = span_equals(trimmed, "\\data\\");
    else if (trimmed.length > 0 && !state->has_ended)
        return trimmed.bytes[0] == '\\' ? take_heading(state, trimmed, error)
               : state->order == 0      ? take_count(state, trimmed, error)
                                        : take_gram(state, line, error);
    return GS_OK;
}

static gs_status fail_cut_short(const arpa_state *state, const char *name, gs_error *error) {
    if (!state->has_started)
        return fail(
            error, GS_ERROR_INPUT,
            "%s: an ARPA model must start with \\data\\ and its counts, which this one lacks",
            name);
    if (state->order == 0)
        return fail(error, GS_ERROR_INPUT, "%s: the model is cut short in its header", name);
    return fail(
        error, GS_ERROR_INPUT,
        "%s: the model is cut short: it has no \\end\\, and stops after %llu of its %llu %zu-grams",
        name, (unsigned long long)state->seen,
        (unsigned long long)state->promised[state->order - 1], state->order);
}

/* Reads on past \end\, since a gzip file's checksum comes last. */
gs_status arpa_read(const context_input *input, word_table *words, gram_lists *grams,
                    gs_error *error) {
    arpa_state state = {.words = words, .grams = grams};
    for (;;) {
        text_line line;
        TRY(reader_next(input->lines, &line, error));
        if (line.text.bytes == NULL)
            break;
        tell_of_reading(input, line.number);
        const gs_status status =
            state.order == 1 ? reader_check(input->lines, &line, error) : GS_OK;
        const bool is_unfinished =
            line.text.bytes + line.text.length == line.whole.bytes + line.whole.length;
        if (is_unfinished && !state.has_ended && !span_equals(span_trim(line.text), "\\end\\"))
            break;
        TRY(status);
        TRY(located(take_line(&state, line.text, error), error, input->name, line.number));
    }
    if (!state.has_ended)
        return fail_cut_short(&state, input->name, error);
    note_higher_orders(input, state.orders);
    return GS_OK;
}
