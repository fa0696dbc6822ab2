/* The compiled forms of the row step, and the choice among them. */
#ifndef GS_SEARCHER_KERNEL_H
#define GS_SEARCHER_KERNEL_H

#include "gsearch.h"

struct walker;

/* Each works on the walker's current batch. */
typedef struct {
    size_t lanes;
    void (*step)(struct walker *walking);   /* from the parents' rows to open rows */
    void (*close)(struct walker *walking);  /* to finished rows, hits and survivors */
    void (*expand)(struct walker *walking); /* to tasks for the survivors' common children */
} kernel;

typedef enum { KERNEL_PORTABLE, KERNEL_AVX2, KERNEL_AVX512, KERNEL_FAMILIES } kernel_family;

/* The best family that this processor has and GSEARCH_KERNEL allows. */
gs_status kernel_family_choose(kernel_family *family, gs_error *error);

const char *kernel_family_name(kernel_family family);

/* The family's narrowest kernel that holds `cells` in one vector, or else its widest. */
const kernel *kernel_for(kernel_family family, size_t cells);

#endif
