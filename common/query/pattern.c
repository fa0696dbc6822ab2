#include "common/query/pattern.h"

#include <string.h>

#include "common/base/error.h"
#include "common/text/fold.h"

enum { MOST_ALTERNATIVES = 1000, MOST_PRICE_LETTERS = 40, END = 0 };

typedef struct {
    query_graph *asked;
    uint32_t flags;
    uint32_t at; /* in the typed letters */
    size_t positions;
    guard inside; /* of the open protected part */
    guard gap;    /* for the place before the next position */
    alternative *alternatives;
    size_t count;
} parser;

#define fail_at(error, at, ...)                                                                    \
    (error_set(error, GS_ERROR_INPUT, __VA_ARGS__), at_column(error, at))

static gs_status at_column(gs_error *error, uint32_t at) {
    if (error != NULL) {
        const gs_error cause = *error;
        error_set(error, cause.status, "column %u of the pattern: %s", at + 1, cause.message);
    }
    return GS_ERROR_INPUT;
}

static uint32_t peek(const parser *state) {
    return state->at < state->asked->typed.count ? state->asked->typed.items[state->at] : END;
}

static bool accept(parser *state, uint32_t letter) {
    const bool found = peek(state) == letter;
    state->at += found;
    return found;
}

static gs_status take_letter(parser *state, alternative *taken, gs_error *error) {
    if (accept(state, '\\') && peek(state) == END)
        return fail_at(error, state->at - 1, "nothing follows the backslash; write \\\\ for one");
    *taken = (alternative){state->at++, 0};
    return GS_OK;
}

static gs_status take_price(parser *state, gs_cost *price, gs_error *error) {
    const uint32_t start = state->at;
    char text[4 * MOST_PRICE_LETTERS];
    size_t length = 0;
    for (; peek(state) != ',' && peek(state) != ']' && peek(state) != END; state->at++) {
        if (state->at - start == MOST_PRICE_LETTERS)
            return fail_at(error, start, "the price is too long; write a number such as 0.5");
        length += utf8_encode(peek(state), text + length);
    }
    if (cost_parse(text, length, price, error) != GS_OK)
        return at_column(error, start);
    *price = cost_of_step(*price);
    return GS_OK;
}

/* Alternatives that fold alike count once, at the lower price. */
static gs_status add_alternative(parser *state, alternative added, gs_error *error) {
    const uint32_t *const typed = state->asked->typed.items;
    uint32_t folded[MAX_FOLDED];
    const size_t length = fold_letter(typed[added.typed], state->flags, folded);
    if (length == 0)
        return fail_at(error, added.typed, "this alternative is only an accent, which is ignored");
    for (alternative *old = state->alternatives; old < state->alternatives + state->count; old++) {
        uint32_t other[MAX_FOLDED];
        if (fold_letter(typed[old->typed], state->flags, other) == length &&
            memcmp(folded, other, length * sizeof *folded) == 0) {
            *old = added.price < old->price ? added : *old;
            return GS_OK;
        }
    }
    if (state->count == MOST_ALTERNATIVES)
        return fail_at(error, added.typed, "more than the limit of %d alternatives in a set",
                       MOST_ALTERNATIVES);
    state->alternatives[state->count++] = added;
    return GS_OK;
}

static gs_status take_alternative(parser *state, gs_error *error) {
    if (peek(state) == ',' || peek(state) == ':' || peek(state) == ']')
        return fail_at(error, state->at, "a letter is missing here; write \\%c for that sign",
                       (char)peek(state));
    alternative taken = {0};
    TRY(take_letter(state, &taken, error));
    if (accept(state, ':'))
        TRY(take_price(state, &taken.price, error));
    return add_alternative(state, taken, error);
}

static gs_status take_set(parser *state, gs_error *error) {
    const uint32_t opening = state->at - 1;
    if (peek(state) == ']')
        return fail_at(error, opening, "the set is empty; put letters between [ and ]");
    bool separated = false;
    uint32_t unseparated = 0;
    while (peek(state) != END) {
        TRY(take_alternative(state, error));
        if (peek(state) == ']' || peek(state) == END)
            break;
        if (accept(state, ','))
            separated = true;
        else
            unseparated = state->at;
    }
    if (!accept(state, ']'))
        return fail_at(error, opening, "[ is not closed; write \\[ for the sign");
    /* [m,rn] must not pass for three letters. */
    if (separated && unseparated != 0)
        return fail_at(error, unseparated, "an alternative is one letter; use a rule for more");
    return GS_OK;
}

static gs_status take_position(parser *state, gs_error *error) {
    query_graph *const asked = state->asked;
    const uint32_t sign = peek(state);
    if (sign == ']' || sign == '>' || sign == ')')
        return fail_at(error, state->at, "%c closes nothing; write \\%c for the sign", (char)sign,
                       (char)sign);
    if (sign == '<' || sign == '(')
        return fail_at(error, state->at,
                       "protected parts do not nest, and double only at the ends of the query");
    state->count = 0;
    if (accept(state, '['))
        TRY(take_set(state, error));
    else
        TRY(take_letter(state, &state->alternatives[state->count++], error));
    for (size_t i = 0; i < state->count; i++) {
        const gs_cost price = state->alternatives[i].price;
        asked->price_factor = cost_common_factor(asked->price_factor, price);
        asked->dearest_price = MAX(asked->dearest_price, price < COST_NEVER ? price : 0);
    }
    const size_t cells = asked->cells.count;
    if (!graph_add_position(asked, state->alternatives, state->count, state->flags, state->inside,
                            state->gap))
        return fail_memory(error);
    state->positions++;
    if (asked->cells.count > cells)
        state->gap = state->inside;
    return GS_OK;
}

/* The place between two parts is guarded as the weaker of them is. */
static gs_status take_protected(parser *state, gs_error *error) {
    const uint32_t start = state->at++;
    const uint32_t opening = state->asked->typed.items[start];
    const uint32_t closing = opening == '<' ? '>' : ')';
    const guard level = opening == '<' ? GUARD_ALL : GUARD_RULES_ONLY;
    state->gap = start == 0 && accept(state, opening) ? level : MIN(state->gap, level);
    state->inside = level;
    if (peek(state) == closing)
        return fail_at(error, start, "the protected part is empty");
    while (!accept(state, closing)) {
        if (peek(state) == END)
            return fail_at(error, start, "%c is not closed; write \\%c for the sign", (char)opening,
                           (char)opening);
        TRY(take_position(state, error));
    }
    state->inside = GUARD_NONE;
    const bool guards_end = state->at + 1 == state->asked->typed.count && accept(state, closing);
    state->gap = guards_end || peek(state) != END ? level : GUARD_NONE;
    return GS_OK;
}

gs_status graph_read_pattern(query_graph *asked, uint32_t flags, size_t most_letters,
                             gs_error *error) {
    if (!vec_reserve(&asked->set, MOST_ALTERNATIVES))
        return fail_memory(error);
    parser state = {.asked = asked, .flags = flags, .alternatives = asked->set.items};
    while (peek(&state) != END) {
        if (peek(&state) == '<' || peek(&state) == '(') {
            TRY(take_protected(&state, error));
        } else {
            state.gap = GUARD_NONE;
            TRY(take_position(&state, error));
        }
    }
    if (state.positions > most_letters || asked->cells.count > MAX_FOLDED * most_letters)
        return fail(error, GS_ERROR_LIMIT, "the query is longer than the limit of %zu letters",
                    most_letters);
    return graph_close(asked, state.gap) ? GS_OK : fail_memory(error);
}
