/* Cells of CSV that stay text in a spreadsheet and on a terminal. */
#ifndef GS_GJOIN_CSV_H
#define GS_GJOIN_CSV_H

#include "common/cli/output.h"

typedef struct {
    bool is_raw; /* formulas are left as they are */
    bool on_terminal;
    size_t formulas; /* that got a leading ' */
} csv_style;

void put_csv_cell(output *out, span cell, csv_style *style);

#endif
