#include "searcher/documents/document.h"

#include "searcher/documents/bare.h"
#include "searcher/documents/code.h"
#include "searcher/documents/html.h"
#include "searcher/documents/markdown.h"
#include "searcher/documents/plain.h"
#include "searcher/documents/tex.h"

enum { ENDING_BYTES = 12 };

static const char xml_endings[] =
    " xml svg xsl xslt xsd rss atom dbk docbook dita ui plist xlf resx ";

static const struct {
    gs_syntax syntax;
    const char *endings;
} by_ending[] = {
    {GS_SYNTAX_MARKDOWN, " md markdown mdown mkd mdx qmd rmd "},
    {GS_SYNTAX_HTML, " html htm xhtml shtml "},
    {GS_SYNTAX_HTML, xml_endings},
    {GS_SYNTAX_TEX, " tex ltx latex "},
    {GS_SYNTAX_PLAIN, " txt text rst rest adoc asciidoc org srt vtt "},
};

static span small_ending(span name, char letters[ENDING_BYTES]) {
    const span ending = name_ending(name);
    for (size_t at = 0; at < MIN(ending.length, ENDING_BYTES); at++)
        letters[at] =
            (char)(is_ascii_alpha(ending.bytes[at]) ? ending.bytes[at] | 0x20 : ending.bytes[at]);
    return (span){letters, MIN(ending.length, ENDING_BYTES)};
}

document_kind document_kind_of(gs_syntax asked, const char *path, span start, bool may_be_data) {
    const char *const slash = path != NULL ? strrchr(path, '/') : NULL;
    const span name = span_of(slash != NULL ? slash + 1 : path != NULL ? path : "");
    char letters[ENDING_BYTES];
    const span ending = small_ending(name, letters);
    document_kind kind = {asked, is_listed(ending, xml_endings), language_of(name, start)};
    if (kind.syntax == GS_SYNTAX_AUTO && path != NULL && kind.language != NULL)
        kind.syntax = GS_SYNTAX_CODE;
    for (size_t i = 0; kind.syntax == GS_SYNTAX_AUTO && i < COUNT_OF(by_ending); i++)
        if (is_listed(ending, by_ending[i].endings))
            kind.syntax = by_ending[i].syntax;
    if (kind.syntax == GS_SYNTAX_AUTO && may_be_data && !text_has(name, 0, "README") &&
        (ending.length > 0 || !bare_file_is_prose(name, start)))
        return (document_kind){GS_SYNTAX_CODE, false, language_of_data()};
    if (kind.syntax == GS_SYNTAX_AUTO)
        kind.syntax = GS_SYNTAX_PLAIN;
    if (kind.language == NULL)
        kind.language = language_of_any_code();
    return kind;
}

gs_status document_scan(const document_kind *kind, span text, scan *found, gs_error *error) {
    *found = (scan){.text = text, .stretches = found->stretches, .open_at = ALL_CLOSED};
    found->stretches.count = 0;
    switch (kind->syntax) {
    case GS_SYNTAX_MARKDOWN:
        if (!scan_markdown(found))
            return fail(
                error, GS_ERROR_SYSTEM,
                "this program cannot read Markdown; link it with -Wl,--no-as-needed -lmd4c");
        break;
    case GS_SYNTAX_HTML:
        scan_html(found, kind->is_xml);
        break;
    case GS_SYNTAX_TEX:
        scan_tex(found);
        break;
    case GS_SYNTAX_CODE:
        scan_code(found, kind->language);
        break;
    default:
        scan_plain(found);
    }
    return found->out_of_memory ? fail_memory(error) : GS_OK;
}
