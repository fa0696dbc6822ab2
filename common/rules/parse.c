/* One line of a rule file. */
#include <string.h>

#include "common/base/cost.h"
#include "common/base/error.h"
#include "common/base/limits.h"
#include "common/rules/language.h"
#include "common/rules/rules.h"
#include "common/table/cell.h"

enum { MOST_FIELDS = 4 };

#define PADDING ",;"
#define LANGUAGE ">language"

typedef struct {
    span items[MOST_FIELDS];
    size_t count;
} fields;

static gs_status split(span line, fields *found, gs_error *error) {
    found->count = 0;
    size_t start = 0;
    for (size_t at = 0; at <= line.length; at++) {
        if (at < line.length && line.bytes[at] == '\\') {
            if (++at == line.length || line.bytes[at] == '\0' ||
                strchr(":#>\\", line.bytes[at]) == NULL)
                return fail(error, GS_ERROR_INPUT,
                            "a backslash must come before : # > or \\; write \\\\ for a backslash");
        } else if (at == line.length || line.bytes[at] == ':') {
            if (found->count == MOST_FIELDS)
                return fail(error, GS_ERROR_INPUT, "too many colons; write \\: for a colon");
            found->items[found->count++] = (span){line.bytes + start, at - start};
            start = at + 1;
        }
    }
    return GS_OK;
}

static gs_status parse_step_cost(span field, gs_cost *cost, gs_error *error) {
    field = span_trim(field);
    TRY(cost_parse(field.bytes, field.length, cost, error));
    *cost = cost_of_step(*cost);
    return GS_OK;
}

static gs_cost *plain_cost_named(plain_costs *plain, span name) {
    return span_equals(name, ">rep")    ? &plain->replace
           : span_equals(name, ">add")  ? &plain->add
           : span_equals(name, ">rem")  ? &plain->remove
           : span_equals(name, ">swap") ? &plain->swap
                                        : NULL;
}

static gs_status set_plain_cost(plain_costs *plain, const fields *line, gs_error *error) {
    const span name = span_trim(line->items[0]);
    gs_cost *const target = plain_cost_named(plain, name);
    if (target == NULL)
        return fail(error, GS_ERROR_INPUT,
                    "unknown default cost \"%.*s\"; use >rep, >add, >rem or >swap, or write \\> "
                    "for the letter",
                    quoted_length(name.bytes, name.length), name.bytes);
    return parse_step_cost(line->items[1], target, error);
}

static gs_status append_side(gs_rules *rules, span field, u32_vec *letters, uint8_t *length,
                             gs_error *error) {
    /* Each letter may have a backslash before it. */
    const gs_status status =
        word_to_letters(field, (size_t)2 * MAX_RULE_LETTERS, "a rule", letters, error);
    if (status != GS_OK && status != GS_ERROR_LIMIT)
        return status;
    size_t count = 0;
    for (size_t i = 0; status == GS_OK && i < letters->count; i++, count++) {
        i += letters->items[i] == '\\';
        if (!vec_push(&rules->letters, letters->items[i]))
            return fail_memory(error);
    }
    if (status != GS_OK || count > MAX_RULE_LETTERS)
        return fail(error, GS_ERROR_LIMIT, "a rule's side is longer than the limit of %d letters",
                    MAX_RULE_LETTERS);
    *length = (uint8_t)count;
    return GS_OK;
}

/* Takes the anchor, if there is one, off the end of the line. */
static gs_status take_anchor(fields *line, anchor *found, gs_error *error) {
    const span last = span_trim(line->items[line->count - 1]);
    *found = line->count < 3              ? ANCHOR_NONE
             : span_equals(last, "start") ? ANCHOR_START
             : span_equals(last, "end")   ? ANCHOR_END
                                          : ANCHOR_NONE;
    if (*found != ANCHOR_NONE)
        line->count--;
    else if (line->count == MOST_FIELDS)
        return fail(error, GS_ERROR_INPUT,
                    "\"%.*s\" is not an anchor; use start or end, or write \\: for a colon",
                    quoted_length(last.bytes, last.length), last.bytes);
    return GS_OK;
}

static gs_status add_rule(gs_rules *rules, const fields *line, anchor where, gs_error *error) {
    rule added = {.letters = rules->letters.count, .anchor = where};
    TRY(parse_step_cost(line->items[line->count - 1], &added.cost, error));
    const span left = line->count == 3 ? line->items[0] : (span){"", 0};
    const span right = line->items[line->count - 2];
    if (left.length == 0 && right.length == 0)
        return fail(error, GS_ERROR_INPUT, "both sides of the rule are empty");
    if (rules->list.count == MAX_RULES)
        return fail(error, GS_ERROR_LIMIT, "more than the limit of %d rules", MAX_RULES);
    u32_vec letters = {0};
    gs_status status = append_side(rules, left, &letters, &added.left_length, error);
    if (status == GS_OK)
        status = append_side(rules, right, &letters, &added.right_length, error);
    vec_free(&letters);
    TRY(status);
    return vec_push(&rules->list, added) ? GS_OK : fail_memory(error);
}

static bool is_header(const fields *line) {
    return line->count >= 3 && cell_is_one_of(line->items[0], "from left source query wrong") &&
           cell_is_one_of(line->items[1], "to right target entry") &&
           cell_is_one_of(line->items[2], "cost weight price");
}

/* Releases that know no such line read it with a cost of inf as a rule that is never taken. So an
 * index holds it in that form, and they can still use the index. */
#define NEVER_TAKEN ":inf"

static bool names_language(const fields *line) {
    return span_equals(span_trim_end(line->items[0]), LANGUAGE) &&
           (line->count == 2 ||
            (line->count == 3 && span_equals(span_trim(line->items[2]), "inf")));
}

static gs_status parse_bare_line(gs_rules *rules, span line, gs_error *error) {
    const span trimmed = span_trim(line);
    const bool has_colon = memchr(line.bytes, ':', line.length) != NULL;
    /* An indented # is a letter, unless the line could be no rule. */
    if (trimmed.length == 0 || line.bytes[0] == '#' || (trimmed.bytes[0] == '#' && !has_colon))
        return GS_OK;
    fields found;
    TRY(split(line, &found, error));
    if (found.count == 1)
        return fail(error, GS_ERROR_INPUT,
                    "\"%.*s\" is not a rule; write from:to:cost, or start a comment with #",
                    quoted_length(line.bytes, line.length), line.bytes);
    if (is_header(&found))
        return GS_OK;
    if (names_language(&found))
        return rules_name_language(rules, span_trim(found.items[1]), error);
    anchor where = ANCHOR_NONE;
    TRY(take_anchor(&found, &where, error));
    const bool sets_default =
        found.count == 2 && (line.bytes[0] == '>' ||
                             plain_cost_named(&rules->plain, span_trim(found.items[0])) != NULL);
    if (sets_default && where != ANCHOR_NONE)
        return fail(error, GS_ERROR_INPUT,
                    "a default cost takes no anchor; write \\> for the letter");
    return sets_default ? set_plain_cost(&rules->plain, &found, error)
                        : add_rule(rules, &found, where, error);
}

static bool ends_a_rule(span field) {
    gs_cost unused = 0;
    field = span_trim(field);
    return span_equals(field, "start") || span_equals(field, "end") ||
           (field.length > 0 && cost_parse(field.bytes, field.length, &unused, NULL) == GS_OK);
}

/* The place of the first # that follows a cost or an anchor, or the line's length. */
static size_t find_comment(span line) {
    size_t field = 0;
    for (size_t at = 0; at < line.length; at += line.bytes[at] == '\\' ? 2 : 1) {
        if (line.bytes[at] == '#' && field > 0 &&
            ends_a_rule((span){line.bytes + field, at - field}))
            return at;
        field = line.bytes[at] == ':' ? at + 1 : line.bytes[at] == '#' ? 0 : field;
    }
    return line.length;
}

static bool keep_line(gs_rules *rules, span line) {
    fields found;
    const bool lacks_cost = span_starts_with(line, span_of(LANGUAGE)) &&
                            split(line, &found, NULL) == GS_OK && found.count == 2 &&
                            names_language(&found);
    return chars_append(&rules->text, line.bytes, line.length) &&
           (!lacks_cost || chars_append(&rules->text, NEVER_TAKEN, strlen(NEVER_TAKEN))) &&
           chars_append(&rules->text, "\n", 1);
}

/* # is also a letter, so it starts a comment only where the line would otherwise be no rule. The
 * comment is kept as a line of its own, which release 1.0.0 can read in an index. With none, the
 * error stays as it is. */
static gs_status add_before_comment(gs_rules *rules, span line, gs_error *error) {
    const size_t comment = find_comment(line);
    if (comment == line.length)
        return GS_ERROR_INPUT;
    const span bare = span_trim_end((span){line.bytes, comment});
    TRY(parse_bare_line(rules, bare, error));
    return keep_line(rules, span_from(line, comment)) && keep_line(rules, bare)
               ? GS_OK
               : fail_memory(error);
}

gs_status rules_add_line(gs_rules *rules, span line, gs_error *error) {
    object_cache_clear(&rules->tries);
    if (rules->text.count + line.length + 1 >= MAX_RULE_TEXT_BYTES)
        return fail(error, GS_ERROR_LIMIT, "the rules are longer than the limit of %d MiB",
                    MAX_RULE_TEXT_BYTES >> 20);
    if (span_holds(line, '\0'))
        return fail(error, GS_ERROR_INPUT, "a rule file may not hold a NUL");
    if (line_names_separator(line))
        return keep_line(rules, line) ? GS_OK : fail_memory(error);
    /* A rule ends in a cost or an anchor, so padding or a closing quote there is a spreadsheet's.
     */
    span bare = line_without_padding(line, PADDING);
    char_vec unquoted = {0};
    if (cell_is_quoted(bare)) {
        if (!cell_unquote(bare, &unquoted))
            return fail_memory(error);
        bare = (span){unquoted.items, unquoted.count};
    }
    const bool is_directive = span_starts_with(bare, span_of(LANGUAGE));
    const size_t letters = rules->letters.count;
    gs_status status = parse_bare_line(rules, bare, error);
    if (status == GS_ERROR_INPUT) {
        rules->letters.count = letters;
        status = add_before_comment(rules, bare, error);
    } else if (status == GS_OK && !keep_line(rules, is_directive ? bare : line)) {
        status = fail_memory(error);
    }
    vec_free(&unquoted);
    return status;
}
