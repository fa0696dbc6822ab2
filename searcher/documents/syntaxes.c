#include "searcher/documents/syntaxes.h"

#include "searcher/documents/code.h"
#include "searcher/documents/commit.h"
#include "searcher/documents/html.h"
#include "searcher/documents/markdown.h"
#include "searcher/documents/markup/markup.h"
#include "searcher/documents/notebook.h"
#include "searcher/documents/plain.h"
#include "searcher/documents/po.h"
#include "searcher/documents/tex.h"

/* A new syntax takes the next number of gs_syntax. */
static const syntax_row rows[] = {
    {.syntax = GS_SYNTAX_PLAIN,
     .name = "plain",
     .endings = " txt text srt vtt ",
     .file_names = " readme* news notes todo bugs faq hacking install overview history changes "
                   "changelog changelog.* contributing upgrading releases release*notes ",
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
     .endings = " xml svg xsl xslt xsd rss atom ui plist xlf resx ",
     .language_ids = " xml ",
     .scanner = scan_xml,
     .changes = CHANGE_IF_NAMED},
    {.syntax = GS_SYNTAX_HTML,
     .endings = " dbk docbook dita ",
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
     .changes = CHANGE_ALWAYS,
     .traits = ONLY_A_GUESS},
    {.syntax = GS_SYNTAX_NOTEBOOK,
     .name = "notebook",
     .endings = " ipynb ",
     .scanner = scan_notebook,
     .changes = CHANGE_ALWAYS,
     .traits = SLIPS_ONLY},
    {.syntax = GS_SYNTAX_PO,
     .name = "po",
     .endings = " po pot ",
     .language_ids = " po gettext ",
     .scanner = scan_po,
     .changes = CHANGE_ALWAYS},
    {.syntax = GS_SYNTAX_COMMIT,
     .name = "commit",
     .file_names =
         " commit_editmsg merge_msg squash_msg tag_editmsg notes_editmsg edit_description ",
     .language_ids = " gitcommit git-commit scminput ",
     .scanner = scan_commit,
     .changes = CHANGE_IF_NAMED},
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

const syntax_row *syntax_row_for_file(span name) {
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (name_is_listed(name_ending(name), rows[i].endings))
            return &rows[i];
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        if (name_is_listed(name, rows[i].file_names))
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
