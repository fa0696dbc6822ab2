#include "searcher/documents/syntaxes.h"

#include "searcher/documents/code.h"
#include "searcher/documents/html.h"
#include "searcher/documents/markdown.h"
#include "searcher/documents/markup/markup.h"
#include "searcher/documents/plain.h"
#include "searcher/documents/tex.h"

enum { ENDING_BYTES = 12 };

/* A new syntax takes the next number of gs_syntax. */
static const syntax_row rows[] = {
    {.syntax = GS_SYNTAX_PLAIN,
     .name = "plain",
     .endings = " txt text srt vtt ",
     .scanner = scan_plain,
     .changes = CHANGE_ALWAYS,
     .traits = UNMARKED},
    {.syntax = GS_SYNTAX_MARKDOWN,
     .name = "markdown",
     .endings = " md markdown mdown mkd qmd rmd ",
     .language_ids = " markdown quarto rmd ",
     .scanner = scan_markdown,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_MARKDOWN,
     .endings = " mdx ",
     .language_ids = " mdx ",
     .scanner = scan_mdx,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_HTML,
     .name = "html",
     .endings = " html htm xhtml shtml ",
     .language_ids = " html ",
     .scanner = scan_html,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_HTML,
     .endings = " xml svg xsl xslt xsd rss atom dbk docbook dita ui plist xlf resx ",
     .language_ids = " xml ",
     .scanner = scan_xml,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_TEX,
     .name = "tex",
     .endings = " tex ltx latex ",
     .language_ids = " latex tex plaintex ",
     .scanner = scan_tex,
     .changes = CHANGE_ALWAYS},
    /* Its files and ids are those of the table in languages.c. */
    {.syntax = GS_SYNTAX_CODE,
     .name = "code",
     .scanner = scan_code,
     .changes = CHANGE_ALWAYS,
     .traits = SLIPS_ONLY},
    {.syntax = GS_SYNTAX_RST,
     .name = "rst",
     .endings = " rst rest ",
     .language_ids = " rst restructuredtext ",
     .scanner = scan_rst,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_ASCIIDOC,
     .name = "asciidoc",
     .endings = " adoc asciidoc asc ",
     .language_ids = " asciidoc ",
     .scanner = scan_asciidoc,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_ORG,
     .name = "org",
     .endings = " org ",
     .language_ids = " org ",
     .scanner = scan_org,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_TYPST,
     .name = "typst",
     .endings = " typ ",
     .language_ids = " typst ",
     .scanner = scan_typst,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_MAN,
     .name = "man",
     .endings = " man mdoc ",
     .language_ids = " groff nroff troff ",
     .scanner = scan_man,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_MAN,
     .endings = " 1 2 3 4 5 6 7 8 9 1m 1ssl 3p 3pm 3ssl 3x ",
     .scanner = scan_numbered_file,
     .changes = CHANGE_ALWAYS},
};

const syntax_row *syntax_row_at(size_t number) {
    return number < COUNT_OF(rows) ? &rows[number] : NULL;
}

const syntax_row *syntax_row_of(gs_syntax syntax) {
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (rows[i].syntax == syntax && rows[i].name != NULL)
            return &rows[i];
    return NULL;
}

static span small_ending(span name, char letters[ENDING_BYTES]) {
    const span ending = name_ending(name);
    for (size_t at = 0; at < MIN(ending.length, ENDING_BYTES); at++)
        letters[at] =
            (char)(is_ascii_alpha(ending.bytes[at]) ? ending.bytes[at] | 0x20 : ending.bytes[at]);
    return (span){letters, MIN(ending.length, ENDING_BYTES)};
}

const syntax_row *syntax_row_for_file(span name) {
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (is_listed(name, rows[i].file_names))
            return &rows[i];
    char letters[ENDING_BYTES];
    const span ending = small_ending(name, letters);
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (is_listed(ending, rows[i].endings))
            return &rows[i];
    return NULL;
}

const syntax_row *syntax_row_for_editor(span language_id) {
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (is_listed(language_id, rows[i].language_ids))
            return &rows[i];
    return NULL;
}

const char *gs_syntax_name(gs_syntax syntax) {
    const syntax_row *const row = syntax_row_of(syntax);
    return syntax == GS_SYNTAX_AUTO ? "auto" : row != NULL ? row->name : NULL;
}
