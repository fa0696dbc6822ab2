/* Takes back, after a scan, what turned out to be no plain prose. */
#ifndef GS_DOCUMENTS_RESTRICTIONS_H
#define GS_DOCUMENTS_RESTRICTIONS_H

#include "searcher/documents/scan.h"

typedef enum {
    TO_FROZEN,
    TO_NO_APOSTROPHE,
    TO_NO_LONGER,
    TO_QUOTED,
    TO_CODE,
    RESTRICTION_KINDS
} restriction_kind;

typedef struct {
    uint32_t start;
    uint32_t end;
} byte_range;

typedef VEC(byte_range) range_vec;

/* Starts zeroed. The ranges may overlap, and come in any order. */
typedef struct {
    range_vec ranges[RESTRICTION_KINDS];
} restrictions;

void restrict_range(scan *found, restrictions *all, restriction_kind kind, size_t start,
                    size_t end);

/* Applies and frees them. It also protects each address or file name that markup has cut into
 * several stretches, as the underscores of __init__.py do. */
void restrictions_apply(scan *found, restrictions *all);

#endif
