#include "searcher/documents/marks.h"

typedef enum {
    TURN_OFF,
    TURN_ON,
    SKIP_LINE,
    SKIP_NEXT_LINE,
    ACCEPT_IN_TEXT, /* these two skip the line if no word follows */
    ACCEPT_IN_LINE,
    SETTING /* which is read elsewhere, or by another tool */
} mark_effect;

static const char all_tools[] = " gspell codespell cspell spell-checker spellchecker typos ";
static const char cspell[] = " cspell spell-checker spellchecker ";

/* A mark is "tool:command". typos has no marks of its own; its manual proposes "spellchecker:". */
static const struct {
    const char *tools;
    const char *commands;
    mark_effect effect;
} marks[] = {
    {all_tools, " off disable ignore-begin ignore-start ", TURN_OFF},
    {all_tools, " on enable ignore-end ", TURN_ON},
    {all_tools, " disable-line ignore-line ", SKIP_LINE},
    {all_tools, " ignore-next ignore-next-line disable-next disable-next-line ", SKIP_NEXT_LINE},
    {" codespell typos ", " ignore ", ACCEPT_IN_LINE},
    {all_tools, " ignore ", ACCEPT_IN_TEXT},
    {cspell, " word words ignoreword ignorewords ignore-word ignore-words ", ACCEPT_IN_TEXT},
    {" gspell ", " language ", SETTING},
    {cspell, " locale language dictionary dictionaries *regexp *compoundwords ", SETTING},
};

enum { LONGEST_NAME = 24, LONGEST_LINE_LIST = 500 };

typedef struct {
    size_t start;
    size_t end;
    mark_effect effect;
} mark;

typedef struct {
    size_t start;
    size_t end;
} text_range;

typedef struct {
    scan *found;
    mark_state *state;
    size_t off_at;
    text_range line;      /* of the latest mark */
    size_t next_line_end; /* of the line after that */
    bool has_line_list;
    VEC(text_range) cuts;
} mark_reader;

static bool is_name_byte(char byte) {
    return is_ascii_alnum(byte) || byte == '-';
}

static bool read_mark(span text, size_t colon, mark *read) {
    if (!is_among((char)(byte_at(text, colon - 1) | 0x20), "lrs")) /* as each tool's name ends */
        return false;
    size_t start = colon;
    while (colon - start < LONGEST_NAME && is_name_byte(byte_at(text, start - 1)))
        start--;
    while (text.bytes[start] == '-') /* of "<!--" */
        start++;
    const span tool = text_between(text, start, colon);
    if (!name_is_listed(tool, all_tools) || byte_at(text, start - 1) == '`')
        return false; /* one in backquotes is only spoken of */
    const size_t command = colon + 1 + (byte_at(text, colon + 1) == ' ');
    size_t end = command;
    while (is_name_byte(byte_at(text, end)) && !text_has(text, end, "--"))
        end++;
    /* "typos: on page 3" is a sentence. */
    const bool goes_on =
        command > colon + 1 && is_ascii_alnum(byte_at(text, skip_blanks(text, end)));
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (!name_is_listed(tool, marks[i].tools) ||
            !name_is_listed(text_between(text, command, end), marks[i].commands))
            continue;
        *read = (mark){start, end, marks[i].effect};
        return !goes_on || (marks[i].effect > TURN_ON && name_is_listed(tool, cspell));
    }
    return false;
}

static void cut(mark_reader *reader, size_t start, size_t end) {
    reader->found->out_of_memory |= !vec_push(&reader->cuts, (text_range){start, end});
}

static void move_to_line(mark_reader *reader, size_t at) {
    const span text = reader->found->text;
    if (at < reader->line.end)
        return;
    reader->line = (text_range){at, next_line(text, at)};
    while (reader->line.start > 0 && !is_line_end(text.bytes[reader->line.start - 1]))
        reader->line.start--;
    reader->next_line_end = next_line(text, reader->line.end);
    reader->has_line_list = false;
}

/* The words reach to the end of the line, or of the comment that holds them. */
static span words_after(span text, size_t start) {
    size_t end = start;
    while (end < text.length && !is_line_end(text.bytes[end]) && !text_has(text, end, "-->") &&
           !text_has(text, end, "*/") && !text_has(text, end, " # "))
        end++;
    return text_between(text, start, end);
}

/* As in "gspell:ignore -- on purpose". */
static span without_reason(span words) {
    size_t end = 0;
    while (end < words.length && words.bytes[end] != '(' && !text_has(words, end, " --") &&
           !text_has(words, end, " - "))
        end++;
    return text_between(words, 0, end);
}

/* The next run of letters, or part of a camelCase name; empty at the end. */
static span take_word(span *rest) {
    while (rest->length > 0 && !is_letter_byte(rest->bytes[0]))
        *rest = span_from(*rest, 1);
    size_t end = MIN(rest->length, 1);
    while ((is_letter_byte(byte_at(*rest, end)) &&
            !(rest->bytes[end - 1] >= 'a' && is_ascii_alpha(rest->bytes[end]) &&
              rest->bytes[end] < 'a')) ||
           (byte_at(*rest, end) == '\'' && is_letter_byte(byte_at(*rest, end + 1))))
        end++;
    const span word = {rest->bytes, end};
    *rest = span_from(*rest, end);
    return word;
}

/* Only a line's first list counts, and only its start, which keeps the work linear. */
static void cut_listed_words(mark_reader *reader, span list) {
    const span text = reader->found->text;
    span rest = text_between(text, reader->line.start, reader->line.end);
    list.length = MIN(list.length, LONGEST_LINE_LIST);
    for (span word; !reader->has_line_list && (word = take_word(&rest)).length > 0;) {
        span listed = list;
        for (span one; (one = take_word(&listed)).length > 0;)
            if (spans_alike(one, word)) {
                cut(reader, (size_t)(word.bytes - text.bytes), (size_t)(rest.bytes - text.bytes));
                break;
            }
    }
    reader->has_line_list = true;
}

/* Gives where the mark and its words end. */
static size_t obey(mark_reader *reader, mark given, span_vec *ignored) {
    const span text = reader->found->text;
    mark_state *const state = reader->state;
    const span rest = given.effect >= ACCEPT_IN_TEXT ? words_after(text, given.end) : span_of("");
    const span words = without_reason(rest);
    const bool has_words = take_word(&(span){words.bytes, words.length}).length > 0;
    move_to_line(reader, given.start);
    cut(reader, given.start, given.end + rest.length);
    if (given.effect <= TURN_ON) {
        if (state->is_off)
            cut(reader, reader->off_at, given.start);
        state->is_off = given.effect == TURN_OFF;
        reader->off_at = given.start;
    } else if (given.effect == SKIP_NEXT_LINE) {
        cut(reader, reader->line.end, reader->next_line_end);
        state->skips_line = reader->line.end == text.length;
    } else if (given.effect != SETTING && !has_words) {
        cut(reader, reader->line.start, reader->line.end);
    } else if (given.effect == ACCEPT_IN_TEXT) {
        reader->found->out_of_memory |= !vec_push(ignored, words);
    } else if (given.effect == ACCEPT_IN_LINE) {
        cut_listed_words(reader, words);
    }
    return given.end + rest.length;
}

static int compare_starts(const void *one, const void *other) {
    return ORDER(((const text_range *)one)->start, ((const text_range *)other)->start);
}

static void cut_stretches(scan *found, const text_range *cuts, const text_range *cuts_end) {
    stretch_vec kept = {0};
    size_t passed = 0; /* the furthest end of the cuts so far */
    for (size_t i = 0; i < found->stretches.count; i++) {
        const stretch whole = found->stretches.items[i];
        for (bool has_more = true; has_more;) {
            has_more = cuts < cuts_end && cuts->start < whole.end;
            stretch part = whole;
            part.start = (uint32_t)MAX(whole.start, passed);
            part.end = has_more ? (uint32_t)cuts->start : whole.end;
            if (part.start > whole.start)
                part.flags &= (uint8_t)~GLUED_BEFORE;
            found->out_of_memory |= part.start < part.end && !vec_push(&kept, part);
            if (has_more) {
                passed = MAX(passed, cuts->end);
                cuts++;
            }
        }
    }
    vec_free(&found->stretches);
    found->stretches = kept;
}

void marks_apply(scan *found, size_t start, mark_state *state, span_vec *ignored) {
    const span text = found->text;
    mark_reader reader = {.found = found, .state = state};
    if (state->skips_line && start < text.length) {
        cut(&reader, start, next_line(text, start));
        state->skips_line = false;
    }
    for (size_t at = start; (at = find_text(text, at, span_of(":"))) < text.length;) {
        mark given;
        at = read_mark(text, at, &given) ? obey(&reader, given, ignored) : at + 1;
    }
    if (state->is_off)
        cut(&reader, reader.off_at, text.length);
    if (reader.cuts.count > 0) {
        qsort(reader.cuts.items, reader.cuts.count, sizeof *reader.cuts.items, compare_starts);
        cut_stretches(found, reader.cuts.items, reader.cuts.items + reader.cuts.count);
    }
    vec_free(&reader.cuts);
}
