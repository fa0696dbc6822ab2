/* The built-in rule sets. cmake/built_in.cmake makes the table's rows from the files in sets/. */
#include <string.h>

#include "common/base/vec.h"
#include "gsearch.h"

static const struct {
    const char *name;
    const unsigned char *text;
} sets[] = {
#include "rule_sets.inc"
};

const char *gs_rule_set_name(size_t number) {
    return number < COUNT_OF(sets) ? sets[number].name : NULL;
}

const char *gs_rule_set_text(const char *name) {
    for (size_t i = 0; i < COUNT_OF(sets); i++)
        if (strcmp(name, sets[i].name) == 0)
            return (const char *)sets[i].text;
    return NULL;
}
