#include "searcher/documents/notebook.h"

#include "searcher/documents/code.h"
#include "searcher/documents/json.h"
#include "searcher/documents/markdown.h"

typedef struct {
    scan *found;
    span file;
    const code_language *kernel;
    scan cell;
} notebook_reader;

static void refuse(notebook_reader *reader, size_t at, const char *cause) {
    scan_refuse(reader->found, at, "notebook", cause);
}

/* NULL if it is not known. Kernels say "R", "python3" and "C++17". */
static const code_language *language_called(span name) {
    char letters[sizeof "powershell"];
    name = ascii_lowered(name, letters, sizeof letters);
    while (name.length > 0 && is_among(name.bytes[name.length - 1], "0123456789."))
        name.length--;
    return language_for_editor(name);
}

static const code_language *kernel_language(span file, size_t notebook) {
    const size_t metadata = json_member(file, notebook, "metadata");
    const span names[] = {
        json_written(file,
                     json_member(file, json_member(file, metadata, "kernelspec"), "language")),
        json_written(file,
                     json_member(file, json_member(file, metadata, "language_info"), "name"))};
    for (size_t i = 0; i < COUNT_OF(names); i++)
        if (language_called(names[i]) != NULL)
            return language_called(names[i]);
    return names[0].length + names[1].length == 0 ? language_called(span_of("python"))
                                                  : language_of_data();
}

/* A first line such as %%bash gives the cell another language, or makes it the content of a file.
 */
static const code_language *cell_language(const notebook_reader *reader, span source) {
    source = span_trim(source);
    if (!text_has(source, 0, "%%"))
        return reader->kernel;
    size_t end = strlen("%%");
    while (is_ascii_alnum(byte_at(source, end)))
        end++;
    const span magic = text_between(source, strlen("%%"), end);
    if (is_listed(magic, " time timeit capture prun debug cython "))
        return reader->kernel;
    return language_called(magic) != NULL ? language_called(magic) : language_of_data();
}

/* A source is a string, or a list of strings that are to be joined. */
static void decode_source(notebook_reader *reader, size_t source) {
    const span file = reader->file;
    const bool is_list = byte_at(file, source) == '[';
    for (size_t at = is_list ? json_first_item(file, source) : source;
         at != JSON_NONE && scan_is_going(reader->found);
         at = is_list ? json_next_item(file, at) : JSON_NONE) {
        if (file.bytes[at] != '"')
            refuse(reader, at, "a cell's source is not text");
        else
            reader->found->out_of_memory |= !json_decode(file, at, &reader->found->decoded);
    }
}

static void scan_source(notebook_reader *reader, size_t start, bool is_code) {
    scan *const found = reader->found;
    scan *const cell = &reader->cell;
    scan_restart(cell, span_from(scan_decoded(found), start));
    if (is_code) {
        cell->language = cell_language(reader, cell->text);
        cell->changes_strings = found->changes_strings;
        scan_code(cell);
    } else {
        scan_markdown(cell);
    }
    found->failure = cell->failure;
    found->out_of_memory |= cell->out_of_memory;
    for (size_t i = 0; i < cell->stretches.count; i++) {
        stretch moved = cell->stretches.items[i];
        moved.start += (uint32_t)start;
        moved.end += (uint32_t)start;
        moved.flags |= i == 0 ? OPENS_BLOCK : 0;
        found->out_of_memory |= !vec_push(&found->stretches, moved);
    }
}

static void take_cell(notebook_reader *reader, size_t cell) {
    const span file = reader->file;
    scan *const found = reader->found;
    const span type = json_written(file, json_member(file, cell, "cell_type"));
    if (type.length == 0)
        refuse(reader, cell, "a cell has no \"cell_type\"");
    if (!is_listed(type, " markdown heading code "))
        return;
    const size_t start = found->decoded.text.count;
    const size_t source = json_member(file, cell, "source");
    decode_source(reader, source != JSON_NONE ? source : json_member(file, cell, "input"));
    if (!scan_is_going(found) || found->decoded.text.count == start)
        return;
    scan_source(reader, start, span_equals(type, "code"));
    scan_end_decoded_part(found);
}

static void take_cells(notebook_reader *reader, size_t holder) {
    const size_t cells = json_member(reader->file, holder, "cells");
    if (byte_at(reader->file, cells) != '[')
        refuse(reader, holder, "it has no list of \"cells\"");
    for (size_t cell = json_first_item(reader->file, cells);
         cell != JSON_NONE && scan_is_going(reader->found);
         cell = json_next_item(reader->file, cell))
        take_cell(reader, cell);
}

void scan_notebook(scan *found) {
    const span file = found->text;
    notebook_reader reader = {.found = found, .file = file};
    const size_t notebook = json_skip_space(file, text_start(file));
    if (notebook == file.length)
        return;
    size_t at = notebook;
    const char *const fault = json_check(file, &at);
    if (fault != NULL) {
        refuse(&reader, at, fault);
        return;
    }
    reader.kernel = kernel_language(file, notebook);
    /* Format 3 has its cells in worksheets, and a code cell's source in "input". */
    const size_t sheets = json_member(file, notebook, "worksheets");
    if (sheets == JSON_NONE)
        take_cells(&reader, notebook);
    for (size_t sheet = json_first_item(file, sheets); sheet != JSON_NONE && scan_is_going(found);
         sheet = json_next_item(file, sheet))
        take_cells(&reader, sheet);
    scan_free(&reader.cell);
    found->text = scan_decoded(found);
}
