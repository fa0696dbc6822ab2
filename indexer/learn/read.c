/* Gives a learner the pairs of a file, less a few bad ones. */
#include "common/base/error.h"
#include "common/base/options.h"
#include "common/table/pairs.h"
#include "indexer/learn/pairs.h"

enum { FEW_BAD_PAIRS = 10, HOPELESS_BAD_PAIRS = 1000 };

/* The rows of one file. Notes on the bad ones wait until it is known that they are few. */
typedef struct {
    size_t good;
    size_t good_beyond_ascii;
    size_t bad;
    size_t undecoded;     /* of the bad ones */
    VEC(gs_error) causes; /* of the first few */
    gs_error first_undecoded;
} row_tally;

static bool is_ascii(span text) {
    for (size_t at = 0; at < text.length; at++)
        if ((unsigned char)text.bytes[at] >= 0x80)
            return false;
    return true;
}

static gs_status add_row(gs_learner *learner, pair_reader *rows, text_pair *pair, gs_error *error) {
    TRY(pairs_next(rows, pair, error));
    if (pair->kind != ROW_PAIR)
        return GS_OK;
    return located(gs_learner_add(learner, pair->sides[0].bytes, pair->sides[0].length,
                                  pair->sides[1].bytes, pair->sides[1].length, pair->count, error),
                   error, reader_name(rows->table.input), rows->table.line_number);
}

static gs_status add_rows(gs_learner *learner, pair_reader *rows, row_tally *tally,
                          gs_error *error) {
    const split_row *const row = &rows->table.row;
    for (text_pair pair = {0};
         pair.kind != ROWS_ENDED && tally->bad < tally->good + HOPELESS_BAD_PAIRS;) {
        gs_error cause;
        const gs_status status = add_row(learner, rows, &pair, &cause);
        if (status == GS_OK) {
            tally->good += pair.kind == ROW_PAIR;
            tally->good_beyond_ascii += pair.kind == ROW_PAIR && !is_ascii(row->text);
            continue;
        }
        /* Without a row the fault is the file's, such as a line that may never end. */
        if ((status != GS_ERROR_INPUT && status != GS_ERROR_LIMIT) || row->count == 0)
            return fail(error, status, "%s", cause.message);
        if (!utf8_is_valid(row->text) && tally->undecoded++ == 0)
            tally->first_undecoded = cause;
        if (tally->bad++ < FEW_BAD_PAIRS && !vec_push(&tally->causes, cause))
            return fail_memory(error);
    }
    return GS_OK;
}

/* Many bad rows show that the file is misread, and what is left of it would teach amiss. */
static gs_status judge_bad_rows(const pair_reader *rows, const row_tally *tally, gs_error *error) {
    if (tally->bad == 0)
        return GS_OK;
    if (tally->undecoded > MAX(FEW_BAD_PAIRS, tally->good_beyond_ascii))
        return fail(error, GS_ERROR_INPUT, "%s", tally->first_undecoded.message);
    const gs_error *const causes = tally->causes.items;
    const size_t all = tally->good + tally->bad;
    if (tally->bad >= tally->good || tally->bad > MAX(FEW_BAD_PAIRS, all / 10))
        return all == 1 ? fail(error, causes->status, "%s", causes->message)
                        : fail(error, causes->status,
                               "%s; with %zu of %zu rows bad, that is too many to skip",
                               causes->message, tally->bad, all);
    for (size_t i = 0; rows->note != NULL && i < tally->causes.count; i++) {
        gs_error remark;
        error_set(&remark, GS_OK, "%s; skipped this pair", causes[i].message);
        rows->note(rows->context, remark.message);
    }
    if (tally->bad > FEW_BAD_PAIRS)
        send_note(rows->note, rows->context, reader_name(rows->table.input), 0,
                  "in all, skipped %zu of %zu pairs", tally->bad, all);
    return GS_OK;
}

gs_status gs_learner_read(gs_learner *learner, const char *path, const gs_list_options *options,
                          gs_error *error) {
    gs_list_options known = GS_LIST_OPTIONS_INIT;
    TRY(options_read(&known, sizeof known, options, error));
    reader *input = NULL;
    TRY(reader_open(path, known.encoding, &input, error));
    const gs_learner before = *learner;
    pair_reader rows = {.table = {.input = input},
                        .purpose = PAIRS_TO_LEARN,
                        .note = known.note,
                        .context = known.context};
    row_tally tally = {0};
    gs_status status = add_rows(learner, &rows, &tally, error);
    if (status == GS_OK)
        status = judge_bad_rows(&rows, &tally, error);
    vec_free(&tally.causes);
    pairs_free(&rows);
    reader_close(input);
    if (status != GS_OK) {
        learner->pairs.count = before.pairs.count;
        learner->letters.count = before.letters.count;
    }
    return status;
}
