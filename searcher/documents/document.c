#include "searcher/documents/document.h"

#include "searcher/documents/bare.h"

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

document_kind document_kind_of(const gs_find_options *options, span start) {
    const bool is_in_bulk = (options->flags & GS_FIND_IN_BULK) != 0;
    const span name = name_without_folder(options->name);
    document_kind kind = kind_told_by(options, start);
    if (options->syntax != GS_SYNTAX_AUTO &&
        (kind.row == NULL || kind.row->syntax != options->syntax))
        kind.row = syntax_row_of(options->syntax);
    if (kind.row == NULL && is_in_bulk && !text_has(name, 0, "README") &&
        (name_ending(name).length > 0 || !bare_file_is_prose(name, start)))
        return (document_kind){syntax_row_of(GS_SYNTAX_CODE), language_of_data(), false};
    if (kind.row == NULL)
        kind.row = syntax_row_of(GS_SYNTAX_PLAIN);
    if (kind.language == NULL)
        kind.language = language_of_any_code();
    kind.may_change = !is_in_bulk || kind.row->changes == CHANGE_ALWAYS;
    return kind;
}

gs_status document_scan(const document_kind *kind, span text, scan *found, gs_error *error) {
    *found = (scan){.text = text,
                    .language = kind->language,
                    .stretches = found->stretches,
                    .open_at = ALL_CLOSED};
    found->stretches.count = 0;
    kind->row->scanner(found);
    if (found->failure.status != GS_OK)
        return fail(error, found->failure.status, "%s", found->failure.cause);
    return found->out_of_memory ? fail_memory(error) : GS_OK;
}

gs_syntax gs_syntax_of(const char *name, const char *text, size_t length, uint32_t flags) {
    const gs_find_options options = {.size = sizeof options, .name = name, .flags = flags};
    return document_kind_of(&options, (span){length > 0 ? text : "", length}).row->syntax;
}
