/* The compiled forms of the inner loops, and the choice among them. */
#ifndef GS_SEARCHER_KERNEL_H
#define GS_SEARCHER_KERNEL_H

#include "searcher/engine/plan/lane_size.h"
#include "searcher/engine/probe/prober.h"
#include "searcher/engine/sweep/block.h"

/* The row step, for one size of lane and of vector. */
typedef struct kernel kernel;

typedef enum { KERNEL_PORTABLE, KERNEL_AVX2, KERNEL_AVX512, KERNEL_FAMILIES } kernel_family;

/* The best family that this processor has and GSEARCH_KERNEL allows. */
gs_status kernel_family_choose(kernel_family *family, gs_error *error);

const char *kernel_family_name(kernel_family family);

/* The family's narrowest kernel that holds `cells` in one vector, or else its widest. */
const kernel *kernel_for(kernel_family family, lane_size size, size_t cells);

probe_kernel *probe_kernel_for(kernel_family family);
const sweep_kernel *sweep_kernel_for(kernel_family family);

#endif
