#include "searcher/commands/gsearch/answer.h"

#include "common/cli/edits.h"
#include "common/os/clock.h"

/* Matches come in order of distance, so each distance is formatted once. */
typedef struct {
    gs_cost distance;
    size_t length;
    char text[GS_COST_TEXT_SIZE];
} distance_text;

static span spell_distance(distance_text *latest, gs_cost distance) {
    if (latest->length == 0 || latest->distance != distance) {
        latest->distance = distance;
        latest->length = gs_cost_format(distance, latest->text);
    }
    return (span){latest->text, latest->length};
}

static char *put_field(char *next, span field, char end) {
    memcpy(next, field.bytes, field.length);
    next[field.length] = end;
    return next + field.length + 1;
}

/* The matches of one query, on their way out. */
typedef struct {
    const answer_style *style;
    span query;
    gs_comparer *comparer;
    distance_text latest;
    output *out;
    int64_t started; /* in microseconds, if there is a time limit */
} listing;

static bool is_late(void *context) {
    listing *const list = context;
    const int64_t now = nanoseconds_now() / 1000;
    if (list->started == 0)
        list->started = now;
    return now - list->started >= list->style->microseconds;
}

static gs_status fail_late(const listing *list, gs_error *error) {
    char seconds[GS_COST_TEXT_SIZE];
    (void)gs_cost_format(list->style->microseconds, seconds);
    return fail(error, GS_ERROR_STOPPED, "gave up on \"%.*s\" at the time limit of %s s",
                quoted_length(list->query.bytes, list->query.length), list->query.bytes, seconds);
}

static void put_line(listing *list, const gs_match *match) {
    char *const line =
        output_room(list->out, list->query.length + match->length + GS_COST_TEXT_SIZE + 3);
    if (line == NULL)
        return;
    char *next = list->style->with_query ? put_field(line, list->query, '\t') : line;
    next = put_field(next, (span){match->word, match->length}, '\t');
    next = put_field(next, spell_distance(&list->latest, match->distance),
                     list->comparer != NULL ? '\t' : '\n');
    list->out->text.count += (size_t)(next - line);
}

static void open_json(const answer_style *style, span query, output *out) {
    put_text(out, "{\"query\":");
    put_json_string(out, query);
    put_text(out, style->fragments ? ",\"fragments\":[" : ",\"matches\":[");
}

static void put_json_fields(listing *list, const gs_match *match) {
    put_text(list->out, "\"word\":");
    put_json_string(list->out, (span){match->word, match->length});
    put_text(list->out, ",\"distance\":");
    put_span(list->out, spell_distance(&list->latest, match->distance));
    put_text(list->out, ",\"count\":");
    put_number(list->out, match->count);
}

static gs_status explain(const listing *list, const gs_match *match, gs_error *error) {
    const gs_edit *edits = NULL;
    size_t count = 0;
    TRY(gs_comparer_set(list->comparer, list->query.bytes, list->query.length, match->word,
                        match->length, NULL, error));
    TRY(gs_comparer_next(list->comparer, &edits, &count, error));
    if (list->style->json) {
        put_text(list->out, ",\"edits\":");
        put_edits_json(list->out, edits, count);
    } else {
        put_edits(list->out, edits, count);
        put_text(list->out, "\n");
    }
    return GS_OK;
}

static gs_status put_matches(listing *list, gs_searcher *searcher, size_t *count, gs_error *error) {
    const gs_match *matches = NULL;
    const bool json = list->style->json;
    gs_search_options wanted = list->style->search;
    wanted.stop = list->style->microseconds != 0 ? is_late : NULL;
    wanted.context = list;
    const gs_status status =
        gs_search(searcher, list->query.bytes, list->query.length, &wanted, &matches, count, error);
    TRY(status == GS_ERROR_STOPPED ? fail_late(list, error) : status);
    for (size_t i = 0; i < *count; i++) {
        if (list->comparer != NULL && wanted.stop != NULL && is_late(list))
            return fail_late(list, error);
        if (json) {
            put_text(list->out, i == 0 ? "{" : ",{");
            put_json_fields(list, &matches[i]);
        } else {
            put_line(list, &matches[i]);
        }
        if (list->comparer != NULL)
            TRY(explain(list, &matches[i], error));
        if (json)
            put_text(list->out, "}");
    }
    return GS_OK;
}

static gs_status put_fragments(const listing *list, gs_searcher *searcher, size_t *count,
                               gs_error *error) {
    const gs_fragment *fragments = NULL;
    output *const out = list->out;
    TRY(gs_search_fragments(searcher, list->query.bytes, list->query.length, &fragments, count,
                            error));
    for (size_t i = 0; i < *count; i++) {
        const gs_fragment *const found = &fragments[i];
        const unsigned long long entries = found->entries;
        if (list->style->json) {
            put_format(out, "%s{\"start\":%zu,\"fragment\":", i == 0 ? "" : ",", found->start);
            put_json_string(out, (span){found->text, found->length});
            put_format(out, ",\"entries\":%llu,\"word\":%s}", entries,
                       found->is_entry ? "true" : "false");
            continue;
        }
        if (list->style->with_query)
            put_format(out, "%.*s\t", (int)list->query.length, list->query.bytes);
        put_format(out, "%zu\t%s\t%llu\t%s\n", found->start, found->text, entries,
                   found->is_entry ? "word" : "part");
    }
    return GS_OK;
}

gs_status answer_query(const search_tools *tools, const answer_style *style, span query,
                       output *out, bool *matched, gs_error *error) {
    listing list = {.style = style, .query = query, .comparer = tools->comparer, .out = out};
    const size_t before = out->text.count;
    size_t count = 0;
    if (style->json)
        open_json(style, query, out);
    const gs_status status = style->fragments ? put_fragments(&list, tools->searcher, &count, error)
                                              : put_matches(&list, tools->searcher, &count, error);
    if (style->json)
        put_text(out, "]}\n");
    if (status != GS_OK)
        out->text.count = before;
    *matched = *matched || count > 0;
    return status;
}

void answer_unsearched(const answer_style *style, span query, const char *problem, output *out) {
    if (!style->json)
        return;
    open_json(style, query, out);
    put_text(out, "]");
    if (problem != NULL) {
        put_text(out, ",\"error\":");
        put_json_string(out, span_of(problem));
    }
    put_text(out, "}\n");
}
