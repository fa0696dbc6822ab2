/* Reads rules from a text, a file or a built-in set. */
#include <errno.h>
#include <string.h>

#include "common/base/error.h"
#include "common/os/files.h"
#include "common/rules/spellfix.h"
#include "common/table/cell.h"
#include "common/text/reader.h"

typedef struct {
    gs_rules *rules;
    const char *name;
    uint32_t file; /* as in a rule */
    bool begun;
    spellfix_table table;
} rule_reading;

static gs_status add_row(rule_reading *reading, const text_line *line, gs_error *error) {
    gs_rules *const rules = reading->rules;
    gs_error remark = {GS_OK, ""};
    TRY(spellfix_add_row(&reading->table, rules, line->text, &remark, error));
    if (remark.message[0] == '\0' || rules->skipped++ >= MOST_REMARKS)
        return GS_OK;
    error_locate(&remark, reading->name, line->number);
    return chars_append(&rules->remarks, remark.message, strlen(remark.message) + 1)
               ? GS_OK
               : fail_memory(error);
}

static gs_status add_line(void *context, const text_line *line, gs_error *error) {
    rule_reading *const reading = context;
    gs_rules *const rules = reading->rules;
    if (!reading->begun)
        spellfix_detect(&reading->table, line->text);
    reading->begun =
        reading->begun || (span_trim(line->text).length > 0 && !line_names_separator(line->text));
    const size_t added = rules->list.count;
    TRY(reading->table.separator != '\0' ? add_row(reading, line, error)
                                         : rules_add_line(rules, line->text, error));
    if (added < rules->list.count) {
        rules->list.items[added].file = reading->file;
        rules->list.items[added].line = (uint32_t)line->number;
    }
    return GS_OK;
}

/* Adds every line or none, and closes the reader. Only a file may be a table. */
static gs_status add_all(gs_rules *rules, reader *input, bool is_file, gs_error *error) {
    const gs_rules before = *rules;
    const char *const name = reader_name(input);
    rule_reading reading = {
        rules, name, is_file ? (uint32_t)rules->files.count + 1 : 0, !is_file, {0}};
    const gs_status status = !is_file || chars_append(&rules->files, name, strlen(name) + 1)
                                 ? reader_each(input, add_line, &reading, error)
                                 : fail_memory(error);
    reader_close(input);
    if (status != GS_OK)
        rules_roll_back(rules, &before);
    return status;
}

gs_status gs_rules_add(gs_rules *rules, const char *lines, gs_error *error) {
    reader *input = NULL;
    TRY(reader_open_text("rules", span_of(lines), &input, error));
    return add_all(rules, input, false, error);
}

gs_status gs_rules_load(gs_rules *rules, const char *path, const char *encoding, gs_error *error) {
    const file_kind kind = path_info(path).kind;
    const bool missing = kind == FILE_ABSENT && errno == ENOENT;
    const char *const built_in = gs_rule_set_text(path);
    /* A folder called en or ocr is common, and is no rule file. */
    if (built_in != NULL && (kind == FILE_ABSENT || kind == FILE_FOLDER))
        return gs_rules_add(rules, built_in, error);
    if (missing && strcmp(path, "-") != 0 && strchr(path, '/') == NULL)
        return fail(error, GS_ERROR_SYSTEM,
                    "%s: cannot open: no such file or built-in set; `gidx rules` lists the sets",
                    path);
    reader *input = NULL;
    TRY(reader_open(path, encoding, &input, error));
    return add_all(rules, input, true, error);
}
