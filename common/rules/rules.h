/* A set of rules as it was read: a plain list, and the text it came from. */
#ifndef GS_RULES_RULES_H
#define GS_RULES_RULES_H

#include "common/base/cost.h"
#include "common/base/object_cache.h"
#include "common/text/unicode.h"

typedef enum { ANCHOR_NONE, ANCHOR_START, ANCHOR_END, ANCHOR_KINDS } anchor;

typedef struct {
    size_t letters; /* where the left side starts in gs_rules.letters; the right side follows */
    uint8_t left_length;
    uint8_t right_length;
    anchor anchor;
    gs_cost cost;
    uint32_t file; /* where its name starts in gs_rules.files, plus 1; 0 if it is from none */
    uint32_t line;
} rule;

/* Each is COST_NEVER when the edit is off. */
typedef struct {
    gs_cost replace;
    gs_cost add;
    gs_cost remove;
    gs_cost swap;
} plain_costs;

#define PLAIN_COSTS_INIT ((plain_costs){GS_COST_ONE, GS_COST_ONE, GS_COST_ONE, COST_NEVER})

struct gs_rules {
    VEC(rule) list;
    u32_vec letters;
    plain_costs plain;
    bool names_english;
    char_vec text;      /* every line read, comments too: what an index stores */
    object_cache tries; /* emptied by any change */

    /* For gs_rules_review; each string ends in a NUL: */
    char_vec files;
    char_vec remarks; /* on the first few lines that were skipped */
    size_t skipped;
};

enum { MOST_REMARKS = 10 };

/* Adds one line of the rule file format. */
gs_status rules_add_line(gs_rules *rules, span line, gs_error *error);

/* Appends a rule as such a line, with no line end. Returns false when memory runs out. */
bool rule_write(char_vec *text, span left, span right, gs_cost cost, anchor where);

gs_status rules_add_one(gs_rules *rules, span left, span right, gs_cost cost, anchor where,
                        gs_error *error);

/* Forgets what was added since `before` was copied from it. */
void rules_roll_back(gs_rules *rules, const gs_rules *before);

#endif
