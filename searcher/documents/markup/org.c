/* Org, as "Org Syntax" describes it. */
#include "searcher/documents/markup/markup.h"
#include "searcher/documents/markup/reader.h"

/* "** TODO [#A] The title :tag:other:" */
static bool take_headline(markup_reader *reader, size_t after) {
    const span line = up_to_line_end(reader);
    /* A user's settings may make a keyword of any word in capitals. */
    size_t keyword_end = skip_blanks(line, after);
    while (byte_at(line, keyword_end) >= 'A' && byte_at(line, keyword_end) <= 'Z')
        keyword_end++;
    if (pattern_is_at(line, keyword_end, "%b"))
        restrict_range(reader->found, &reader->restricted, TO_FROZEN, after, keyword_end);
    static const char *const before_title[] = {"%s*(TODO|DONE|COMMENT)%b", "%s*%[#%w+%]"};
    for (size_t i = 0; i < COUNT_OF(before_title); i++)
        if (pattern_is_at(line, after, before_title[i]))
            after = pattern_match(line, after, before_title[i]);
    size_t tags = line.length;
    while (tags > after && !is_blank(line.bytes[tags - 1]))
        tags--;
    if (line.bytes[line.length - 1] == ':' && pattern_is_at(line, tags, ":[%w@#%%:]+$"))
        reader->line.end = tags;
    return take_as(reader, HEADING, AS_PROSE, after);
}

/* A program wrote what follows. */
static bool take_results(markup_reader *reader, size_t after) {
    if (reader->line.start >= reader->frozen_until)
        freeze_lines(reader, reader->line.next, blank_line_after(reader));
    return take_as(reader, ALONE, AS_MARKUP, after);
}

/* A table with a name is there for programs to read. */
static bool take_name(markup_reader *reader, size_t after) {
    const markup_line next = line_at(reader->text, reader->line.next);
    return byte_at(reader->text, next.first) == '|' && take_results(reader, after);
}

static bool take_environment(markup_reader *reader, size_t after) {
    enum { LONGEST_NAME = 40 };
    const span line = up_to_line_end(reader);
    const size_t name_end = pattern_match(line, after, "%a*");
    if (name_end - after > LONGEST_NAME || find_text(line, after, span_of("\\end{")) < line.length)
        return take_as(reader, ALONE, AS_CODE, after);
    char closer[sizeof "\\end{" + LONGEST_NAME] = "\\end{";
    for (size_t at = after, length = strlen(closer); at < name_end; at++)
        closer[length++] = (char)(line.bytes[at] | 0x20);
    return take_delimited(reader, AS_CODE, closer);
}

static const line_rule lines[] = {
    {"^%*+%b", .take = take_headline},
    {"#%+begin_src%b", DELIMITS, AS_LISTING, .closer = "#%+end_src$"},
    {"#%+begin_example%b", DELIMITS, AS_LISTING, .closer = "#%+end_example$"},
    {"#%+begin_(export|html|latex)%b", DELIMITS, AS_LISTING,
     .closer = "#%+end_(export|html|latex)$"},
    {"#%+begin_comment%b", DELIMITS, AS_FROZEN, .closer = "#%+end_comment$"},
    {"#%+begin:", DELIMITS, AS_QUOTED, .closer = "#%+end:?$"},
    {"#%+(title|subtitle|caption|description):", ALONE, .role = AS_PROSE},
    {"#%+caption%[", ALONE, .role = AS_FROZEN},
    {"#%+results", .take = take_results},
    {"#%+(name|tblname):", .take = take_name},
    {"#%+", ALONE, .role = AS_MARKUP},
    {"#%b", ALONE, .role = AS_FROZEN},
    {":%b", ALONE, .role = AS_LISTING},
    {":(properties|logbook):$", DELIMITS, AS_CODE, .closer = ":end:$"},
    {":results:$", DELIMITS, AS_QUOTED, .closer = ":end:$"},
    {":%w+:$", ALONE, .role = AS_MARKUP},
    {"(scheduled|deadline|closed|clock):%s*[<%[]", ALONE, .role = AS_MARKUP},
    {"%%%%%(", ALONE, .role = AS_CODE},
    {"\\begin{", .take = take_environment},
    {"|", CELLS, .role = AS_PROSE},
    {"^%[fn:%w+%]", LEADS, .role = AS_PROSE},
    {"[-+*]%s", LEADS, .role = AS_PROSE},
    {"%d+[.)]%s", LEADS, .role = AS_PROSE},
};

/* A radio target makes a link of each place that has its text. */
static bool refine_radio_target(markup_reader *reader, inline_match *match) {
    const span text = {reader->text.bytes, match->inside_end};
    for (size_t at = match->inside, end = 0; at < text.length; at = end + 1) {
        end = pattern_match(text, at, "%a*");
        if (end > at)
            anchors_refer(reader->found, reader->state, text_between(text, at, end));
    }
    return true;
}

/* Verbatim text may hold its own mark, so it ends only where white space or punctuation follows. */
static bool refine_verbatim(markup_reader *reader, inline_match *match) {
    enum { LONGEST_REST = 100 };
    const span text = {reader->text.bytes, match->limit};
    if (match->end == text.length || pattern_is_at(text, match->end, "[%s\r\n-.,;:!?')}%]\"\\[]"))
        return true;
    const char mark = text.bytes[match->start];
    size_t end = pattern_match((span){text.bytes, MIN(text.length, match->end + LONGEST_REST)},
                               match->end, "%S*");
    while (end > match->end && text.bytes[end - 1] != mark)
        end--;
    match->inside_end = end - 1;
    match->end = end;
    return true;
}

/* call_name(arguments)[:results raw] */
static bool refine_call(markup_reader *reader, inline_match *match) {
    const size_t end =
        pattern_match((span){reader->text.bytes, match->limit}, match->end, "%[[^%[%]]*%]");
    match->end = end != NO_MATCH ? end : match->end;
    return true;
}

/* A slash within an address or a path is no style. */
static bool refine_italic(markup_reader *reader, inline_match *match) {
    return match->start == 0 ||
           pattern_is_at(reader->text, match->start - 1, "[%s\r\n-({'\"*_|%[]");
}

static const inline_rule inlines[] = {
    {"=", "=", AS_CODE, TIGHT | APART, .refine = refine_verbatim},
    {"~", "~", AS_CODE, TIGHT | APART, .refine = refine_verbatim},
    {"%[%[[^%[%]]+%]%[", "]]", AS_PROSE, .traits = REFERS},
    {"%[%[", "]]", AS_MARKUP, .traits = REFERS},
    {"%[fn:%w*:", .role = AS_MARKUP},
    {"%[(fn|cite)[:/][^%[%]]*%]", .role = AS_MARKUP},
    {"<<<", ">>>", AS_FROZEN, TIGHT, .refine = refine_radio_target},
    {"<<", ">>", AS_MARKUP, .traits = TIGHT},
    {"<%d%d%d%d-[^<>]*>", .role = AS_MARKUP},
    {"<%a+:[^<>]*>", .role = AS_MARKUP},
    {"_[^%s%[{]+%[[^%[%]]*%]{", "}", AS_CODE, NESTS, .names = " src "},
    {"_[^%s%[{]+{", "}", AS_CODE, NESTS, .names = " src "},
    {"_[^%s%[(]+%[[^%[%]]*%]%(", ")", AS_CODE, NESTS, " call ", refine_call},
    {"_[^%s%[(]+%(", ")", AS_CODE, NESTS, " call ", refine_call},
    {":%S+", .names = " file id doi attachment info help shell elisp news cite http https "},
    {"{{{", "}}}", .role = AS_QUOTED},
    {"@@%w+:", "@@", .role = AS_CODE},
    {"\\%(", "\\)", .role = AS_CODE},
    {"\\%[", "\\]", .role = AS_CODE},
    {"\\%a+%*?%[[^%[%]]*%]{", "}", AS_QUOTED, .traits = NESTS},
    {"\\%a+%*?{", "}", AS_QUOTED, .traits = NESTS},
    {"%$%$", "$$", .role = AS_CODE},
    {"%$", "$", AS_CODE, .traits = TIGHT | APART},
    {"%*", "*", .traits = TIGHT | APART | STYLE},
    {"/", "/", .traits = TIGHT | APART | STYLE, .refine = refine_italic},
    {"_", "_", .traits = TIGHT | APART | STYLE},
    {"%+", "+", .traits = TIGHT | APART | STYLE},
};

static void freeze_radio_links(markup_reader *reader) {
    anchors_freeze_words(reader->found, reader->state, &reader->restricted);
}

void scan_org(scan *found) {
    static const markup_grammar grammar = {lines, COUNT_OF(lines),   inlines, COUNT_OF(inlines),
                                           true,  freeze_radio_links};
    anchor_set radio_words = {0};
    read_markup(found, &grammar, &radio_words);
}
