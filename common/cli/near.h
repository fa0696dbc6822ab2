/* Finds the name that a mistyped one was meant as. */
#ifndef GS_CLI_NEAR_H
#define GS_CLI_NEAR_H

#include "common/text/unicode.h"

/* Set `typed`, and zero the rest. */
typedef struct {
    span typed;
    const char *name; /* the nearest so far; NULL while none is near enough */
    gs_cost distance;
} near_name;

/* `name` must outlive `nearest`. */
void near_offer(near_name *nearest, const char *name);

#endif
