#include "searcher/commands/gjoin/names.h"

#include <stdio.h>

#include "common/base/numbering.h"

typedef struct {
    numbering taken;
    u32_vec bytes;
    char_vec name;
} namer;

/* Takes the name, unless it is taken. */
static bool claim(namer *job, span name, bool *is_new) {
    const uint32_t known = numbering_count(&job->taken);
    uint32_t number = 0;
    if (!vec_resize(&job->bytes, name.length))
        return false;
    for (size_t at = 0; at < name.length; at++)
        job->bytes.items[at] = (unsigned char)name.bytes[at];
    if (!numbering_add(&job->taken, (u32_run){job->bytes.items, name.length}, &number))
        return false;
    *is_new = number == known;
    return true;
}

/* Tries "name", "name_right", and then "name_right_7" in the seventh column. */
static bool name_column(namer *job, span given, gs_side side, size_t column, sheet *names) {
    char number[sizeof "_18446744073709551615"];
    (void)snprintf(number, sizeof number, "_%zu", column + 1);
    const char *const endings[] = {"", side == GS_MESSY ? "_left" : "_right", number};
    job->name.count = 0;
    if (!chars_append(&job->name, given.bytes, given.length))
        return false;
    bool is_new = false;
    for (size_t tried = 0; !is_new; tried++) {
        const char *const ending = endings[MIN(tried, COUNT_OF(endings) - 1)];
        if (!chars_append(&job->name, ending, strlen(ending)) ||
            !claim(job, (span){job->name.items, job->name.count}, &is_new))
            return false;
    }
    return sheet_add_cell(names, (span){job->name.items, job->name.count});
}

static bool name_side(namer *job, const sheet *table, gs_side side, sheet *names) {
    span header = sheet_row(table, 0);
    for (size_t column = 0; column < table->columns; column++) {
        char made[sizeof "column_18446744073709551615"];
        (void)snprintf(made, sizeof made, "column_%zu", column + 1);
        if (!name_column(job, header.length > 0 ? sheet_next_cell(&header) : span_of(made), side,
                         column, names))
            return false;
    }
    return true;
}

bool names_make(const sheet tables[2], bool explains, sheet *names) {
    static const char *const own[] = {"score", "explanation"};
    const size_t own_count = explains ? 2 : 1;
    namer job = {0};
    bool is_made = true;
    bool is_new = true;
    for (size_t i = 0; i < own_count; i++)
        is_made = is_made && claim(&job, span_of(own[i]), &is_new);
    is_made = is_made && name_side(&job, &tables[GS_MESSY], GS_MESSY, names) &&
              name_side(&job, &tables[GS_REFERENCE], GS_REFERENCE, names);
    for (size_t i = 0; i < own_count; i++)
        is_made = is_made && sheet_add_cell(names, span_of(own[i]));
    numbering_free(&job.taken);
    vec_free(&job.bytes);
    vec_free(&job.name);
    return is_made && sheet_end_row(names, tables[0].columns + tables[1].columns + own_count);
}
