#include "searcher/documents/document.h"

#include "searcher/documents/policy.h"

static span name_without_folder(const char *path) {
    const char *const slash = path != NULL ? strrchr(path, '/') : NULL;
    return span_of(slash != NULL ? slash + 1 : path != NULL ? path : "");
}

/* Either part is NULL if nothing tells it. */
static document_kind kind_told_by(const gs_find_options *options, span start) {
    const span id = span_of(options->language_id != NULL ? options->language_id : "");
    document_kind kind = {.row = syntax_row_for_editor(id), .language = language_for_editor(id)};
    if (kind.row == NULL && kind.language == NULL) {
        const span name = name_without_folder(options->name);
        kind =
            (document_kind){.row = syntax_row_for_file(name), .language = language_of(name, start)};
    }
    if (kind.language != NULL && options->syntax == GS_SYNTAX_AUTO &&
        (options->name != NULL || id.length > 0))
        kind.row = syntax_row_of(GS_SYNTAX_CODE);
    return kind;
}

/* `told` has what the file's name and text tell, and `row` is what it is read as. */
static bool may_change_in_bulk(const document_kind *told, const syntax_row *row, span path,
                               span name, span start) {
    if (row->changes != CHANGE_ALWAYS || (told->row != NULL && told->row->changes != CHANGE_ALWAYS))
        return false;
    if (told->language != NULL) /* those that end in .txt, as CMakeLists.txt does, are settings */
        return !span_equals(name_ending(name), "txt") &&
               (row->syntax == GS_SYNTAX_CODE || told->language != language_of_data());
    return !file_is_verbatim(path, name) &&
           (row->syntax != GS_SYNTAX_PLAIN || !file_is_word_list(name, start));
}

document_kind document_kind_of(const gs_find_options *options, span start) {
    const bool is_in_bulk = (options->flags & GS_FIND_IN_BULK) != 0;
    const span path = span_of(options->name != NULL ? options->name : "");
    const span name = name_without_folder(options->name);
    const document_kind told = kind_told_by(options, start);
    document_kind kind = {
        .row = told.row,
        .language = told.language != NULL ? told.language : language_of_any_code(),
        .is_left_out = is_in_bulk && file_is_machine_made(name, start, told.language)};
    if (options->syntax != GS_SYNTAX_AUTO &&
        (told.row == NULL || told.row->syntax != options->syntax ||
         (!is_in_bulk && kind_has(&told, ONLY_A_GUESS))))
        kind.row = syntax_row_of(options->syntax);
    if (kind.row == NULL && is_in_bulk) {
        const bool may_be_prose = name_ending(name).length == 0 && !file_is_verbatim(path, name);
        kind.row = syntax_row_of(may_be_prose ? GS_SYNTAX_PLAIN : GS_SYNTAX_CODE);
        kind.language = language_of_data();
        return kind;
    }
    if (kind.row == NULL)
        kind.row = syntax_row_of(GS_SYNTAX_PLAIN);
    if (!is_in_bulk && options->syntax == GS_SYNTAX_CODE && kind.language == language_of_data())
        kind.language = language_of_any_code(); /* JSON that is called code has comments */
    kind.may_change = !is_in_bulk || may_change_in_bulk(&told, kind.row, path, name, start);
    return kind;
}

static gs_status fail_scan(const scan_failure *failure, span text, gs_error *error) {
    if (failure->format == NULL)
        return fail(error, failure->status, "%s", failure->cause);
    size_t line = 1;
    for (size_t at = next_line(text, 0); at <= failure->at && at < text.length;
         at = next_line(text, at))
        line++;
    return fail(error, failure->status, "line %zu: the %s is malformed: %s", line, failure->format,
                failure->cause);
}

gs_status document_scan(const document_kind *kind, const gs_find_options *options, span text,
                        scan *found, gs_error *error) {
    scan_restart(found, kind->is_left_out ? span_of("") : text);
    found->language = kind->language;
    found->changes_strings = (options->flags & GS_FIND_STRINGS) != 0;
    found->dictionaries = options->dictionaries;
    kind->row->scanner(found);
    if (found->failure.status != GS_OK)
        return fail_scan(&found->failure, text, error);
    return found->out_of_memory ? fail_memory(error) : GS_OK;
}

gs_syntax gs_syntax_of(const char *name, const char *text, size_t length, uint32_t flags) {
    const gs_find_options options = {.size = sizeof options, .name = name, .flags = flags};
    return document_kind_of(&options, (span){length > 0 ? text : "", length}).row->syntax;
}
