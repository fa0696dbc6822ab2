/* Picks the entries and their counts out of a table. */
#ifndef GS_INDEXER_PICK_H
#define GS_INDEXER_PICK_H

#include "common/text/reader.h"
#include "indexer/list/detect.h"

/* Lines of entry<TAB>count, each with the number of the line that its row started on. */
typedef struct {
    char_vec lines;
    bool has_counts;
    bool of_ranks;
} picked_rows;

typedef enum { IS_LIST, MAY_BE_TABLE, IS_TABLE } table_verdict;

/* Whether `text`, which has the given shape as a list, is rather a table. */
gs_status table_judge(span text, const list_shape *shape, gs_list_format format, bool is_sheet,
                      table_verdict *verdict, gs_error *error);

/* Takes the columns that `options` name, or else guesses them. `picked` starts zeroed. */
gs_status table_pick(reader *input, const gs_list_options *options, picked_rows *picked,
                     gs_error *error);

#endif
