#include "bindings/sqlite/plan.h"

#include <math.h>
#include <string.h>

enum { DEFAULT_TOP = 10 };

typedef enum {
    TERM_NONE = 0,
    TERM_MATCH = 'm',
    TERM_WITHIN = 'd',
    TERM_NEARER = 'D',
    TERM_TOP = 't',
    TERM_UNDER_TOP = 'T',
    TERM_UNBOUNDED = '*' /* comes last, and has no value: SQLite will apply a bound itself */
} term;

static term term_of(const struct sqlite3_index_constraint *condition) {
    const bool is_under = condition->op == SQLITE_INDEX_CONSTRAINT_LT;
    const bool is_bound = is_under || condition->op == SQLITE_INDEX_CONSTRAINT_LE ||
                          condition->op == SQLITE_INDEX_CONSTRAINT_EQ;
    if (condition->iColumn == COLUMN_WORD && condition->op == SQLITE_INDEX_CONSTRAINT_MATCH)
        return TERM_MATCH;
    if (condition->iColumn == COLUMN_DISTANCE && is_bound)
        return is_under ? TERM_NEARER : TERM_WITHIN;
    if (condition->iColumn == COLUMN_TOP && is_bound)
        return is_under ? TERM_UNDER_TOP : TERM_TOP;
    return TERM_NONE;
}

/* A plan that lacks something is made dear rather than refused, so that where there is no better
 * one the message is ours. SQLite checks the bounds again. */
int plan_choose(sqlite3_vtab *table, sqlite3_index_info *info) {
    char *const plan = sqlite3_malloc(info->nConstraint + 2);
    int taken = 0;
    bool has_query = false;
    bool lacks_bound = false;
    (void)table;
    if (plan == NULL)
        return SQLITE_NOMEM;
    for (int i = 0; i < info->nConstraint; i++) {
        const term kind = term_of(&info->aConstraint[i]);
        if (kind == TERM_NONE || (kind == TERM_MATCH && has_query))
            continue;
        if (!info->aConstraint[i].usable && (kind == TERM_TOP || kind == TERM_UNDER_TOP)) {
            sqlite3_free(plan);
            return SQLITE_CONSTRAINT;
        }
        if (!info->aConstraint[i].usable) {
            lacks_bound = lacks_bound || kind != TERM_MATCH;
            continue;
        }
        has_query = has_query || kind == TERM_MATCH;
        plan[taken++] = (char)kind;
        info->aConstraintUsage[i] =
            (struct sqlite3_index_constraint_usage){taken, kind == TERM_MATCH};
    }
    plan[taken] = lacks_bound ? TERM_UNBOUNDED : '\0';
    plan[taken + 1] = '\0';
    info->idxStr = plan;
    info->needToFreeIdxStr = true;
    info->estimatedRows = !has_query ? INT32_MAX : lacks_bound ? 1000000 : DEFAULT_TOP;
    info->estimatedCost = !has_query ? 1e50 : lacks_bound ? 1e20 : 100.0 / taken;
    info->orderByConsumed =
        info->nOrderBy == 1 && info->aOrderBy->iColumn == COLUMN_DISTANCE && !info->aOrderBy->desc;
    return SQLITE_OK;
}

/* The most of these units that stays within the bound; negative if none does. */
static int64_t units_within(double bound, bool is_strict, double units_in_one) {
    if (bound * units_in_one >= 1e18)
        return INT64_MAX;
    const int64_t units = bound < 0 ? -1 : llround(bound * units_in_one);
    const double value = (double)units / units_in_one;
    return units - (is_strict ? value >= bound : value > bound);
}

static gs_status take_bound(term kind, sqlite3_value *value, search_request *request,
                            bool *is_empty, gs_error *error) {
    const bool is_top = kind == TERM_TOP || kind == TERM_UNDER_TOP;
    const int type = sqlite3_value_numeric_type(value);
    if (type == SQLITE_TEXT || type == SQLITE_BLOB)
        return refuse(error, GS_ERROR_INPUT, "%s is compared with something that is not a number",
                      is_top ? "top" : "distance");
    const int64_t most = type == SQLITE_NULL
                             ? -1
                             : units_within(sqlite3_value_double(value),
                                            kind == TERM_NEARER || kind == TERM_UNDER_TOP,
                                            is_top ? 1 : (double)GS_COST_ONE);
    gs_search_options *const options = &request->options;
    request->has_top = request->has_top || is_top;
    if (most < (is_top ? 1 : 0))
        *is_empty = true;
    else if (!is_top && most < options->threshold)
        options->threshold = most;
    else if (is_top && (options->top == 0 || (size_t)most < options->top))
        options->top = (size_t)most;
    return GS_OK;
}

gs_status plan_read(const char *plan, sqlite3_value **values, search_request *request,
                    gs_error *error) {
    *request = (search_request){.options = GS_SEARCH_OPTIONS_INIT};
    if (strchr(plan, TERM_MATCH) == NULL)
        return refuse(error, GS_ERROR_INPUT,
                      "a query needs a condition such as word MATCH 'text'; in a join, that text "
                      "must come from an earlier table");
    bool is_empty = false;
    for (size_t i = 0; plan[i] != '\0' && plan[i] != TERM_UNBOUNDED; i++)
        if ((plan[i] == TERM_MATCH
                 ? text_of(values[i], "the query", &request->query, error)
                 : take_bound((term)plan[i], values[i], request, &is_empty, error)) != GS_OK)
            return error->status;
    if (plan[1] == '\0')
        request->options.top = DEFAULT_TOP;
    if (is_empty)
        request->query.bytes = NULL;
    return GS_OK;
}
