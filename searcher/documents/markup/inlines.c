/* Sorts a paragraph's text into prose, code and markup. */
#include "searcher/documents/markup/reader.h"
#include "searcher/documents/plain.h"

/* These bound the work for each sign, and the stack. */
enum { LONGEST_OPENER = 300, LONGEST_NAME = 20, MOST_DEPTH = 4, MOST_STYLES = 4 };

typedef struct {
    markup_reader *reader;
    size_t paragraph_end;
    size_t depth;
    byte_range style_closers[MOST_STYLES]; /* still to be dropped; the nearest is last */
    size_t styles;
} inline_scan;

static char first_sign(const inline_rule *rule) {
    return rule->opener[rule->opener[0] == '%'];
}

void inlines_prepare(markup_reader *reader) {
    const markup_grammar *const grammar = reader->grammar;
    for (size_t i = 0; i < grammar->inline_count; i++)
        reader->inline_rules_at[(unsigned char)first_sign(&grammar->inlines[i])] |= UINT64_C(1)
                                                                                    << i;
}

static void scan_words(markup_reader *reader, text_role role, size_t start, size_t end) {
    if (role >= AS_FROZEN)
        scan_running_text(reader->found, STRETCH_PROSE, role == AS_FROZEN ? FROZEN : 0, start, end);
    else if (role != AS_MARKUP)
        scan_text(reader->found, role == AS_CODE ? STRETCH_CODE : STRETCH_QUOTED, 0, start, end);
}

/* ---- Matching a row -------------------------------------------------------------------------- */

static bool may_open(span text, unsigned traits, size_t start, size_t inside) {
    return ((traits & APART) == 0 || !is_ascii_alnum(byte_at(text, start - 1))) &&
           ((traits & TIGHT) == 0 || (inside < text.length && !is_white(text.bytes[inside])));
}

static bool may_close(span text, unsigned traits, size_t start, size_t end) {
    const char before = text.bytes[start - 1];
    return ((traits & TIGHT) == 0 || !is_white(before)) &&
           (!is_ascii_alnum(byte_at(text, end)) ||
            ((traits & APART) == 0 && ((traits & TIGHT) == 0 || before != '(')));
}

static size_t nested_end(span text, size_t inside, char closer) {
    const char opener = text.bytes[inside - 1];
    size_t at = inside;
    for (size_t depth = 1; at < text.length; at++) {
        depth += text.bytes[at] == opener;
        if (text.bytes[at] == closer && text.bytes[at - 1] != '\\' && --depth == 0)
            break;
    }
    return at;
}

static size_t find_closer(const inline_scan *job, size_t row, size_t inside) {
    const inline_rule *const rule = &job->reader->grammar->inlines[row];
    const span text = {job->reader->text.bytes, job->paragraph_end};
    const span closer = span_of(rule->closer);
    const size_t from = inside + ((rule->traits & TIGHT) != 0);
    uint32_t *const known = &job->reader->closer_at[row];
    if (*known >= from)
        return *known;
    size_t at = find_text(text, from, closer);
    while (at < text.length && !may_close(text, rule->traits, at, at + closer.length))
        at = find_text(text, at + 1, closer);
    *known = (uint32_t)at;
    return at;
}

/* Then the first opener was likely no opener at all. */
static bool opens_again(span text, const inline_rule *rule, const inline_match *match) {
    const span mark = text_between(text, match->start, match->inside);
    const span inside = {text.bytes, match->inside_end};
    for (size_t at = match->inside; (at = find_text(inside, at, mark)) < inside.length; at++)
        if ((rule->traits & STYLE) != 0
                ? mark.bytes[0] == '/' || !is_ascii_alnum(text.bytes[at - 1])
                : is_white(text.bytes[at - 1]) && may_open(text, TIGHT, at, at + mark.length))
            return true;
    return false;
}

static bool match_closer(const inline_scan *job, size_t row, inline_match *match) {
    const inline_rule *const rule = &job->reader->grammar->inlines[row];
    const span text = {job->reader->text.bytes, match->limit};
    const size_t length = strlen(rule->closer);
    const size_t closer = (rule->traits & NESTS) != 0
                              ? nested_end(text, match->inside, rule->closer[0])
                              : find_closer(job, row, match->inside);
    match->inside_end = MIN(closer, text.length);
    match->end =
        (rule->traits & OPEN_ENDED) != 0 ? match->inside_end : MIN(closer + length, text.length);
    if ((rule->traits & OPEN_ENDED) != 0)
        return true;
    if (closer + length > text.length) {
        match->role = AS_FROZEN;
        return (rule->traits & NESTS) != 0;
    }
    if ((rule->traits & TIGHT) == 0 || !opens_again(text, rule, match))
        return true;
    match->role = AS_FROZEN;
    return (rule->traits & STYLE) == 0;
}

static bool match_name(span text, const char *names, inline_match *match) {
    const size_t end = match->start;
    while (match->start > match->earliest && end - match->start < LONGEST_NAME &&
           is_ascii_alnum(text.bytes[match->start - 1]))
        match->start--;
    return is_listed(text_between(text, match->start, end), names);
}

/* The match comes with its `earliest`, `limit` and `start`. */
static bool match_row(const inline_scan *job, size_t row, inline_match *match) {
    markup_reader *const reader = job->reader;
    const inline_rule *const rule = &reader->grammar->inlines[row];
    const span text = {reader->text.bytes, match->limit};
    const size_t sign = match->start;
    if (rule->names != NULL && !match_name(text, rule->names, match))
        return false;
    const size_t after = pattern_match((span){text.bytes, MIN(text.length, sign + LONGEST_OPENER)},
                                       sign, rule->opener);
    if (after == NO_MATCH || !may_open(text, rule->traits, match->start, after))
        return false;
    match->role = rule->role;
    match->traits = rule->traits;
    match->inside = rule->closer != NULL ? after : sign;
    match->inside_end = match->end = after;
    if ((rule->closer != NULL && !match_closer(job, row, match)) ||
        (rule->refine != NULL && !rule->refine(reader, match)))
        return false;
    if ((match->traits & REFERS) != 0) {
        span name = match->role == AS_PROSE ? text_between(text, sign, match->inside)
                                            : text_between(text, match->inside, match->inside_end);
        /* A file's name may come first. */
        for (size_t at = name.length; at-- > 0;)
            if (name.bytes[at] == '#' || text_has(name, at, "::")) {
                name = span_from(name, at);
                break;
            }
        anchors_refer(reader->found, &reader->anchors, name);
    }
    const span inside = text_between(text, match->inside, match->inside_end);
    if (match->role == AS_PROSE && rule->closer != NULL &&
        (link_text_is_name(inside, text_between(text, sign, match->inside)) ||
         link_text_is_name(inside, text_between(text, match->inside_end, match->end))))
        match->role = AS_FROZEN;
    return true;
}

/* ---- Scanning -------------------------------------------------------------------------------- */

static void scan_range(inline_scan *job, text_role role, size_t start, size_t end);

static void scan_match(inline_scan *job, const inline_match *match, text_role role,
                       bool may_hold_markup) {
    markup_reader *const reader = job->reader;
    scan *const found = reader->found;
    /* As in Markdown, letters after code are its ending. */
    const bool joins = (match->traits & JOINS) != 0 || match->role == AS_CODE;
    if ((match->traits & LETTERS) != 0) {
        scan_letters(found);
        return;
    }
    if (!joins)
        scan_gap(found);
    const size_t first_stretch = found->stretches.count;
    role = MIN(role, match->role);
    if (may_hold_markup && match->role >= AS_FROZEN && job->depth < MOST_DEPTH) {
        job->depth++;
        scan_range(job, role, match->inside, match->inside_end);
        job->depth--;
    } else {
        scan_words(reader, MIN(role, AS_FROZEN), match->inside, match->inside_end);
    }
    if ((match->traits & TARGET) != 0)
        anchors_add_target(found, &reader->anchors, first_stretch);
    if (!joins)
        scan_gap(found);
}

/* Gives the end of the style's closer at `at`, or else `at`. */
static size_t pass_style_closer(inline_scan *job, size_t at) {
    while (job->styles > 0 && job->style_closers[job->styles - 1].start < at)
        job->styles--;
    return job->styles > 0 && job->style_closers[job->styles - 1].start == at
               ? job->style_closers[--job->styles].end
               : at;
}

/* Scans what starts at `at`, and the words from `*words` to it. Gives the place to go on from. */
static size_t take_sign(inline_scan *job, text_role role, size_t *words, size_t at, size_t end) {
    markup_reader *const reader = job->reader;
    const size_t closer_end = pass_style_closer(job, at);
    if (closer_end > at) {
        scan_words(reader, role, *words, at);
        return *words = MIN(closer_end, end);
    }
    uint64_t rows = reader->inline_rules_at[(unsigned char)reader->text.bytes[at]];
    for (size_t row = 0; rows != 0; row++, rows >>= 1) {
        inline_match match = {.earliest = *words, .limit = end, .start = at};
        if ((rows & 1) == 0 || !match_row(job, row, &match))
            continue;
        const bool is_pair = reader->grammar->inlines[row].closer != NULL;
        if ((!is_pair && match.role == AS_PROSE) ||
            ((match.traits & STYLE) != 0 && job->styles == MOST_STYLES))
            return is_pair ? match.inside : match.end;
        scan_words(reader, role, *words, match.start);
        if ((match.traits & STYLE) != 0) {
            job->style_closers[job->styles++] =
                (byte_range){(uint32_t)match.inside_end, (uint32_t)match.end};
            return *words = match.inside;
        }
        scan_match(job, &match, role, is_pair);
        return *words = match.end;
    }
    return at + 1;
}

static void scan_range(inline_scan *job, text_role role, size_t start, size_t end) {
    const markup_reader *const reader = job->reader;
    for (size_t at = start; at < end;)
        at = reader->inline_rules_at[(unsigned char)reader->text.bytes[at]] != 0
                 ? take_sign(job, role, &start, at, end)
                 : at + 1;
    scan_words(job->reader, role, start, end);
}

void scan_inlines(markup_reader *reader, text_role role, size_t start, size_t end) {
    inline_scan job = {.reader = reader, .paragraph_end = end};
    if (role < AS_QUOTED) {
        scan_words(reader, role, start, end);
        return;
    }
    memset(reader->closer_at, 0, sizeof reader->closer_at);
    scan_range(&job, role, start, end);
}
