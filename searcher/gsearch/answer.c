#include "searcher/gsearch/answer.h"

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

static void put_lines(const answer_style *style, span query, const gs_match *matches, size_t count,
                      output *out) {
    distance_text latest = {0};
    for (const gs_match *match = matches; match < matches + count; match++) {
        char *const line = output_room(out, query.length + match->length + GS_COST_TEXT_SIZE + 3);
        if (line == NULL)
            return;
        char *next = style->with_query ? put_field(line, query, '\t') : line;
        next = put_field(next, (span){match->word, match->length}, '\t');
        next = put_field(next, spell_distance(&latest, match->distance), '\n');
        out->text.count += (size_t)(next - line);
    }
}

static void open_json(span query, output *out) {
    put_text(out, "{\"query\":");
    put_json_string(out, query);
    put_text(out, ",\"matches\":[");
}

static void put_json(span query, const gs_match *matches, size_t count, output *out) {
    distance_text latest = {0};
    open_json(query, out);
    for (const gs_match *match = matches; match < matches + count; match++) {
        put_text(out, match == matches ? "{\"word\":" : ",{\"word\":");
        put_json_string(out, (span){match->word, match->length});
        put_text(out, ",\"distance\":");
        put_span(out, spell_distance(&latest, match->distance));
        put_text(out, ",\"count\":");
        put_number(out, match->count);
        put_text(out, "}");
    }
    put_text(out, "]}\n");
}

gs_status answer_query(gs_searcher *searcher, const answer_style *style, span query, output *out,
                       bool *matched, gs_error *error) {
    const gs_match *matches = NULL;
    size_t count = 0;
    TRY(gs_search(searcher, query.bytes, query.length, &style->search, &matches, &count, error));
    *matched = *matched || count > 0;
    if (style->json)
        put_json(query, matches, count, out);
    else
        put_lines(style, query, matches, count, out);
    return GS_OK;
}

void answer_unsearched(const answer_style *style, span query, const char *problem, output *out) {
    if (!style->json)
        return;
    open_json(query, out);
    put_text(out, "]");
    if (problem != NULL) {
        put_text(out, ",\"error\":");
        put_json_string(out, (span){problem, strlen(problem)});
    }
    put_text(out, "}\n");
}
