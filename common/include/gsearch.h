/* libgsearch: exact dictionary search under a weighted, generalized edit distance.
 *
 *   gs_builder   collects entries and writes an index
 *   gs_index     an open index
 *   gs_rules     weighted rules and the costs of the plain edits
 *   gs_searcher  an index, rules and working memory: answers queries
 *
 * Before you start:
 *
 * - Text is UTF-8 and is normalised to NFC on the way in. A letter is one code point.
 * - An index and a set of rules that you no longer change may be shared by any number of threads.
 *   Every other object belongs to one thread at a time.
 * - A function that can fail returns a gs_status and describes the failure in `error`, which may
 *   be NULL. The library never prints or exits.
 * - Every _free and _close function accepts NULL.
 * - Options are structs that start with their own size, so that they can grow. Start from the
 *   matching _INIT macro, or pass NULL for the defaults.
 * - A path of "-" means standard input wherever text is read.
 * - Replace an index with gs_builder_write or rename(2). Never overwrite one that is open.
 */
#ifndef GSEARCH_H
#define GSEARCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The release, such as "1.0.0". */
const char *gs_version(void);

/* ---- Errors ---------------------------------------------------------------------------------- */

typedef enum gs_status {
    GS_OK = 0,
    GS_ERROR_MEMORY = 1, /* an allocation failed */
    GS_ERROR_SYSTEM = 2, /* a file could not be read or written */
    GS_ERROR_INPUT = 3,  /* bad text, rule, cost or option */
    GS_ERROR_INDEX = 4,  /* not an index, a damaged one, or one from a newer release */
    GS_ERROR_LIMIT = 5   /* past a documented limit */
} gs_status;

typedef struct gs_error {
    gs_status status;
    char message[1020]; /* "file:line: what is wrong, and what to do" */
} gs_error;

/* ---- Costs ----------------------------------------------------------------------------------- */

/* A cost or distance in millionths, so that sums are exact. */
typedef int64_t gs_cost;

#define GS_COST_ONE INT64_C(1000000)
#define GS_COST_INFINITE INT64_MAX
#define GS_COST_TEXT_SIZE 24

/* Reads "1.5", "1,5", "15e-1" or "inf", rounded to six places. */
gs_status gs_cost_parse(const char *text, gs_cost *cost, gs_error *error);

/* Writes the shortest decimal form ("1", "0.3", "inf") and returns its length. */
size_t gs_cost_format(gs_cost cost, char text[GS_COST_TEXT_SIZE]);

/* ---- Rules ----------------------------------------------------------------------------------- */

typedef struct gs_rules gs_rules;

/* Starts with the plain edits: replace, add and remove at 1, and no swaps. */
gs_status gs_rules_new(gs_rules **rules, gs_error *error);
void gs_rules_free(gs_rules *rules);

/* Adds lines in the rule file format, such as "ph:f:0.2\n>swap:1". On failure adds none. */
gs_status gs_rules_add(gs_rules *rules, const char *lines, gs_error *error);

/* Adds a rule file or, where no such file exists, the built-in set of that name. `encoding` is an
 * iconv name, or NULL for UTF-8 and UTF-16. On failure adds nothing. */
gs_status gs_rules_load(gs_rules *rules, const char *path, const char *encoding, gs_error *error);

/* ---- Reading an index ------------------------------------------------------------------------ */

typedef struct gs_index gs_index;

/* Checks the file's seal and maps it. Takes no lock and needs no write access. */
gs_status gs_index_open(const char *path, gs_index **index, gs_error *error);
void gs_index_close(gs_index *index);

/* Checks the structure inside the seal too. */
gs_status gs_index_verify(const gs_index *index, gs_error *error);

typedef struct gs_index_info {
    uint32_t format_version;
    bool has_counts;    /* some entry's count is not 1 */
    bool has_fragments; /* built with the fragment dictionary */
    uint64_t entries;
    uint64_t letters; /* distinct ones */
    uint64_t edges;   /* in both tries */
    uint64_t bytes;   /* of the file */
    uint64_t rule_count;
    const char *rules; /* the stored rules, for gs_rules_add; "" if there are none */
} gs_index_info;

/* The result lives as long as the index. */
const gs_index_info *gs_index_describe(const gs_index *index);

/* `word` ends in a NUL and lives until the call returns. Return false to stop. */
typedef bool gs_entry_visitor(void *context, const char *word, size_t length, uint64_t count);

/* Visits every entry in code point order. */
gs_status gs_index_each(const gs_index *index, gs_entry_visitor *visit, void *context,
                        gs_error *error);

/* ---- Building an index ----------------------------------------------------------------------- */

typedef struct gs_builder gs_builder;

typedef enum gs_list_format {
    GS_LIST_DETECT = 0,
    GS_LIST_WORDS = 1,  /* each line is one entry, whatever it looks like */
    GS_LIST_COUNTS = 2, /* entries with counts, in any of the known layouts */
} gs_list_format;

typedef struct gs_list_options {
    size_t size;
    gs_list_format format;
    const char *encoding; /* an iconv name, or NULL for UTF-8 and UTF-16 */
    /* Hears of each guess: a count layout that was taken, a line that was skipped. */
    void (*note)(void *context, const char *message);
    void *context;
} gs_list_options;

#define GS_LIST_OPTIONS_INIT                                                                       \
    { sizeof(gs_list_options), GS_LIST_DETECT, NULL, NULL, NULL }

typedef struct gs_build_options {
    size_t size;
    const gs_rules *rules; /* copied into the index; may be NULL */
    bool fragments;        /* add the fragment dictionary, which speeds up infix search */
    /* Hears now and then that `done` of `total` entries have passed the named stage. */
    void (*progress)(void *context, const char *stage, uint64_t done, uint64_t total);
    void *context;
} gs_build_options;

#define GS_BUILD_OPTIONS_INIT                                                                      \
    { sizeof(gs_build_options), NULL, false, NULL, NULL }

gs_status gs_builder_new(gs_builder **builder, gs_error *error);
void gs_builder_free(gs_builder *builder);

/* Adds one entry, less any surrounding white space. Counts of a repeated entry add up. */
gs_status gs_builder_add(gs_builder *builder, const char *word, size_t length, uint64_t count,
                         gs_error *error);

/* Adds the entries of a word list, which must have some. On failure adds none. */
gs_status gs_builder_read(gs_builder *builder, const char *path, const gs_list_options *options,
                          gs_error *error);

/* Writes the index. An old one at `path` is replaced atomically, or on failure left whole. A file
 * there that is not an index is never replaced. */
gs_status gs_builder_write(gs_builder *builder, const char *path, const gs_build_options *options,
                           gs_error *error);

/* Builds the index in memory instead. It outlives the builder. */
gs_status gs_builder_open(gs_builder *builder, const gs_build_options *options, gs_index **index,
                          gs_error *error);

/* ---- Searching ------------------------------------------------------------------------------- */

typedef struct gs_searcher gs_searcher;

typedef enum gs_flag {
    GS_IGNORE_CASE = 1,
    GS_IGNORE_ACCENTS = 2,
    GS_PATTERN = 4, /* queries have alternatives and protected parts: c[a,o:0.3]<t> */
} gs_flag;

/* The part of an entry that the query is compared with: whichever fits best. */
typedef enum gs_part { GS_WHOLE = 0, GS_PREFIX = 1, GS_SUFFIX = 2, GS_INFIX = 3 } gs_part;

/* What "distance" means. */
typedef struct gs_metric {
    size_t size;
    const gs_rules *rules; /* NULL: an index's stored rules, or else the plain edits */
    uint32_t flags;        /* gs_flag values, or-ed */
    gs_part part;
} gs_metric;

#define GS_METRIC_INIT                                                                             \
    { sizeof(gs_metric), NULL, 0, GS_WHOLE }

/* Which matches are wanted. Every bound that is set applies. */
typedef struct gs_search_options {
    size_t size;
    gs_cost threshold; /* inclusive */
    size_t top;        /* only the first `top` matches; 0 for all */
    bool ties;         /* with `top`: also those at the last one's distance */
    size_t best;       /* only those at the `best` smallest distances; 0 for all */
} gs_search_options;

#define GS_SEARCH_OPTIONS_INIT                                                                     \
    { sizeof(gs_search_options), GS_COST_INFINITE, 0, false, 0 }

typedef struct gs_match {
    const char *word; /* as stored; ends in a NUL */
    size_t length;    /* in bytes */
    gs_cost distance;
    uint64_t count;
} gs_match;

/* The index must outlive the searcher; the rules are copied. The environment variable
 * GSEARCH_KERNEL (portable, avx2, avx512) caps the vector code used, and never changes an answer.
 */
gs_status gs_searcher_new(const gs_index *index, const gs_metric *metric, gs_searcher **searcher,
                          gs_error *error);
void gs_searcher_free(gs_searcher *searcher);

/* Finds the matches, ordered by distance, then higher count, then code point. They live until the
 * searcher's next search. Once its buffers have grown to fit, a search allocates nothing. */
gs_status gs_search(gs_searcher *searcher, const char *query, size_t length,
                    const gs_search_options *options, const gs_match **matches, size_t *count,
                    gs_error *error);

#ifdef __cplusplus
}
#endif

#endif
