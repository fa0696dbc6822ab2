/* Reads rules from a text, a file or a built-in set. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "common/base/error.h"
#include "common/rules/spellfix.h"
#include "common/table/cell.h"
#include "common/text/reader.h"

typedef struct {
    gs_rules *rules;
    bool begun;
    spellfix_table table;
} rule_reading;

static gs_status add_line(void *context, const text_line *line, gs_error *error) {
    rule_reading *const reading = context;
    if (!reading->begun)
        spellfix_detect(&reading->table, line->text);
    reading->begun =
        reading->begun || (span_trim(line->text).length > 0 && !line_names_separator(line->text));
    if (reading->table.separator != '\0')
        return spellfix_add_row(&reading->table, reading->rules, line->text, error);
    return rules_add_line(reading->rules, line->text, error);
}

/* Adds every line or none, and closes the reader. */
static gs_status add_all(gs_rules *rules, reader *input, bool may_be_table, gs_error *error) {
    const gs_rules before = *rules;
    const gs_status status = reader_each(
        input, add_line, &(rule_reading){.rules = rules, .begun = !may_be_table}, error);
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
    struct stat file;
    const bool found = stat(path, &file) == 0;
    const bool missing = !found && errno == ENOENT;
    const char *const built_in = gs_rule_set_text(path);
    /* A folder called en or ocr is common, and is no rule file. */
    if (built_in != NULL && (!found || S_ISDIR(file.st_mode)))
        return gs_rules_add(rules, built_in, error);
    if (missing && strcmp(path, "-") != 0 && strchr(path, '/') == NULL)
        return fail(error, GS_ERROR_SYSTEM,
                    "%s: cannot open: no such file or built-in set; `gidx rules` lists the sets",
                    path);
    reader *input = NULL;
    TRY(reader_open(path, encoding, &input, error));
    return add_all(rules, input, true, error);
}
