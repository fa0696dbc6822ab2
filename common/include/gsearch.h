/* libgsearch: exact dictionary search under a weighted, generalized edit distance.
 *
 *   gs_builder   collects entries and writes an index
 *   gs_index     an open index
 *   gs_rules     weighted rules and the costs of the plain edits
 *   gs_searcher  an index, rules and working memory: answers queries
 *   gs_batch     changes to an index
 *   gs_learner   makes rules from pairs of wrong and right forms
 *   gs_comparer  the distance and the alignments of two strings
 *   gs_speller   checks and corrects text
 *   gs_joiner    matches messy names to a reference
 *
 * Before you start:
 *
 * - Text is UTF-8 and is normalised to NFC on the way in. A letter is one code point.
 * - An index and a set of rules that you no longer change may be shared by any number of threads.
 *   Every other object belongs to one thread at a time.
 * - A function that can fail returns a gs_status and describes the failure in `error`, which may
 *   be NULL. The library never prints or exits.
 * - A thread needs no more than 64 KiB of stack for any call.
 * - Every _free and _close function accepts NULL.
 * - Options are structs that start with their own size, so that they can grow. Start from the
 *   matching _INIT macro, or pass NULL for the defaults.
 * - A path of "-" means standard input wherever text is read.
 * - Replace an index with gs_builder_write or rename(2). Never overwrite one that is open.
 * - While it writes an index file, the calling thread holds back SIGINT and its like, so that no
 *   temporary file is left.
 */
#ifndef GSEARCH_H
#define GSEARCH_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The release, such as "1.1.0". */
const char *gs_version(void);

/* ---- Errors ---------------------------------------------------------------------------------- */

typedef enum gs_status {
    GS_OK = 0,
    GS_ERROR_MEMORY = 1, /* an allocation failed */
    GS_ERROR_SYSTEM = 2, /* a file could not be read or written */
    GS_ERROR_INPUT = 3,  /* bad text, rule, cost or option */
    GS_ERROR_INDEX = 4,  /* not an index, a damaged one, or one from a newer release */
    GS_ERROR_LIMIT = 5,  /* past a documented limit */
    GS_ERROR_STOPPED = 6 /* by the caller's gs_stopper */
} gs_status;

typedef struct gs_error {
    gs_status status;
    char message[1020]; /* "file:line: what is wrong, and what to do" */
} gs_error;

/* Asked as work starts, and then mostly every millisecond or so, on the thread that does it. Return
 * true to end the work with GS_ERROR_STOPPED and no results. */
typedef bool gs_stopper(void *context);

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

/* Adds a rule file, a spellfix1 cost table in CSV or, where no such file exists, the built-in set
 * of that name. `encoding` is an iconv name, or NULL for UTF-8 and UTF-16. On failure adds nothing.
 */
gs_status gs_rules_load(gs_rules *rules, const char *path, const char *encoding, gs_error *error);

/* Every line added so far, as a rule file. It lives until the rules change. */
const char *gs_rules_text(const gs_rules *rules);

/* ---- Built-in rule sets ---------------------------------------------------------------------- */

/* The name of each built-in set, counting from 0; NULL past the last. */
const char *gs_rule_set_name(size_t number);

/* The set as a rule file, whose first line is a comment that sums it up; NULL for an unknown name.
 * Its costs may improve between releases. */
const char *gs_rule_set_text(const char *name);

/* ---- Reading an index ------------------------------------------------------------------------ */

typedef struct gs_index gs_index;

/* Checks the file's seal and maps it. Takes no lock and needs no write access. A context model is
 * checked later, by whatever first needs it. */
gs_status gs_index_open(const char *path, gs_index **index, gs_error *error);
void gs_index_close(gs_index *index);

typedef struct gs_open_options {
    size_t size;
    /* Hears that the cache cannot be used. */
    void (*note)(void *context, const char *message);
    /* As in gs_build_options, if the dictionary has to be built. */
    void (*progress)(void *context, const char *stage, uint64_t done, uint64_t total);
    void *context;
} gs_open_options;

#define GS_OPEN_OPTIONS_INIT                                                                       \
    { sizeof(gs_open_options), NULL, NULL, NULL }

/* Opens an index file, a hunspell .dic file or, where no such file exists, a language such as
 * "en_US" or "de"; NULL is the locale's language. That is looked up where hunspell looks, $DICPATH
 * first. A dictionary is built once into $XDG_CACHE_HOME/gsearch, or failing that in memory. */
gs_status gs_index_open_named(const char *name, const gs_open_options *options, gs_index **index,
                              gs_error *error);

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

/* The size of its context model; 0 without one. */
uint64_t gs_index_context_bytes(const gs_index *index);

/* `word` ends in a NUL and lives until the call returns. Return false to stop. */
typedef bool gs_entry_visitor(void *context, const char *word, size_t length, uint64_t count);

/* Visits every entry in code point order. A hunspell dictionary may have billions. */
gs_status gs_index_each(const gs_index *index, gs_entry_visitor *visit, void *context,
                        gs_error *error);

/* ---- Building an index ----------------------------------------------------------------------- */

typedef struct gs_builder gs_builder;

typedef enum gs_list_format {
    GS_LIST_DETECT = 0,
    GS_LIST_WORDS = 1,  /* each line is one entry, whatever it looks like */
    GS_LIST_COUNTS = 2, /* entries with counts, in any of the known layouts */
    GS_LIST_TEXT = 3,   /* running text, whose words are counted */
    /* NAME.dic with NAME.aff beside it. Its hints become stored rules, and its compounds serve a
       speller. */
    GS_LIST_HUNSPELL = 4,
} gs_list_format;

typedef struct gs_list_options {
    size_t size;
    gs_list_format format;
    const char *encoding; /* an iconv name, or NULL for UTF-8 and UTF-16 */
    /* Hears of each guess: a count layout that was taken, a line that was skipped. */
    void (*note)(void *context, const char *message);
    void *context;
    /* Either makes the file a table, and names its column of entries or of counts: as its header
     * does, or by a number from "1". With `column` alone, counts are taken only from a column whose
     * header plainly names them. */
    const char *column;
    const char *count_column;
    /* As in gs_build_options, while a hunspell dictionary is read. */
    void (*progress)(void *context, const char *stage, uint64_t done, uint64_t total);
} gs_list_options;

#define GS_LIST_OPTIONS_INIT                                                                       \
    { sizeof(gs_list_options), GS_LIST_DETECT, NULL, NULL, NULL, NULL, NULL, NULL }

typedef struct gs_build_options {
    size_t size;
    const gs_rules *rules; /* copied into the index; may be NULL */
    bool fragments;        /* add the fragment dictionary, which speeds up infix search */
    /* Hears now and then that `done` of `total` entries have passed the named stage. Both
     * are 0 while the total is not known. */
    void (*progress)(void *context, const char *stage, uint64_t done, uint64_t total);
    void *context;
    /* May be NULL. Asked about as often as `progress`, and last just before a file is written. */
    gs_stopper *stop;
} gs_build_options;

#define GS_BUILD_OPTIONS_INIT                                                                      \
    { sizeof(gs_build_options), NULL, false, NULL, NULL, NULL }

gs_status gs_builder_new(gs_builder **builder, gs_error *error);
void gs_builder_free(gs_builder *builder);

/* Adds one entry, less any surrounding white space. Counts of a repeated entry add up. */
gs_status gs_builder_add(gs_builder *builder, const char *word, size_t length, uint64_t count,
                         gs_error *error);

/* Adds the entries of a word list, which must have some. On failure adds none. */
gs_status gs_builder_read(gs_builder *builder, const char *path, const gs_list_options *options,
                          gs_error *error);

/* Gives the index a model of words in their context, for a speller. The file, which may be gzipped,
 * is an ARPA model, a Sphinx .lm.bin, or running text to learn from; further texts add to the
 * first. The format and the columns in `options` are ignored. On failure the builder stays as it
 * was. */
gs_status gs_builder_read_context(gs_builder *builder, const char *path,
                                  const gs_list_options *options, gs_error *error);

/* Writes the index. An old one at `path` is replaced atomically, or on failure left whole. A file
 * there that is not an index is never replaced. */
gs_status gs_builder_write(gs_builder *builder, const char *path, const gs_build_options *options,
                           gs_error *error);

/* Builds the index in memory instead. It outlives the builder. */
gs_status gs_builder_open(gs_builder *builder, const gs_build_options *options, gs_index **index,
                          gs_error *error);

/* ---- Updating an index ----------------------------------------------------------------------- */

/* Changes that reach an index together or not at all. They apply in the order given. */
typedef struct gs_batch gs_batch;

typedef enum gs_change { GS_ADD = 0, GS_REMOVE = 1 } gs_change;

typedef struct gs_commit_options {
    size_t size;
    /* Hears of entries that were to be removed and were not there, which is no error. */
    void (*note)(void *context, const char *message);
    void *context;
} gs_commit_options;

#define GS_COMMIT_OPTIONS_INIT                                                                     \
    { sizeof(gs_commit_options), NULL, NULL }

gs_status gs_batch_new(gs_batch **batch, gs_error *error);
void gs_batch_free(gs_batch *batch);

/* Adds or removes one entry, less any surrounding white space. Adding with a `count` sets the
 * entry's count; several for one entry in a batch add up. With NULL, an entry that is there stays
 * as it is and a new one counts 1. Removing ignores `count`. */
gs_status gs_batch_put(gs_batch *batch, gs_change change, const char *word, size_t length,
                       const uint64_t *count, gs_error *error);

/* The same for each entry of a word list. On failure the batch stays as it was. */
gs_status gs_batch_read(gs_batch *batch, gs_change change, const char *path,
                        const gs_list_options *options, gs_error *error);

/* Waits for other writers of the index at `path`, then replaces it as gs_builder_write does. On
 * success the changes are on disk. The batch keeps them, so a failed commit can be tried again. */
gs_status gs_batch_commit(gs_batch *batch, const char *path, const gs_commit_options *options,
                          gs_error *error);

/* Whether the path that `index` was opened by now names another file. An open index never changes:
 * to see the new one, open the path again. A relative path counts from the working folder of that
 * time. Costs one stat(2). False while the path names nothing, and for an index built in memory. */
bool gs_index_is_stale(const gs_index *index);

/* ---- Learning rules -------------------------------------------------------------------------- */

typedef struct gs_learner gs_learner;

gs_status gs_learner_new(gs_learner **learner, gs_error *error);
void gs_learner_free(gs_learner *learner);

/* Notes that `wrong` was written for `right`, `count` times. Surrounding white space is dropped.
 * The two may be equal, which shows where mistakes are not made. */
gs_status gs_learner_add(gs_learner *learner, const char *wrong, size_t wrong_length,
                         const char *right, size_t right_length, uint64_t count, gs_error *error);

/* Adds a file of wrong<TAB>right[<TAB>count] lines, or a table whose header names those columns.
 * The format and the columns in `options` are ignored. A few bad pairs among good ones are skipped,
 * and `note` hears of them. On failure adds none. */
gs_status gs_learner_read(gs_learner *learner, const char *path, const gs_list_options *options,
                          gs_error *error);

/* Learns from the pairs so far, in whatever order they came, and gives a rule file for
 * gs_rules_add. It lives until the next call of this function, or until the learner is freed. */
gs_status gs_learn(gs_learner *learner, const char **rules, gs_error *error);

/* ---- Searching ------------------------------------------------------------------------------- */

typedef struct gs_searcher gs_searcher;

typedef enum gs_flag {
    GS_IGNORE_CASE = 1,
    GS_IGNORE_ACCENTS = 2,
    GS_PATTERN = 4,          /* queries have alternatives and protected parts: c[a,o:0.3]<t> */
    GS_IGNORE_MARKS = 8,     /* accents, and the non-spacing marks of every other script too */
    GS_SPLIT_SYLLABLES = 16, /* a Hangul syllable counts as its two or three letters */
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
    /* At equal distance, the entry spelled as the query comes first, and then those that fold to
     * the same. */
    bool exact_first;
    /* Unless 0, a threshold of so much for each of the query's folded letters: 0.2 for 20%. */
    gs_cost threshold_per_letter;
    gs_stopper *stop; /* may be NULL */
    void *context;
} gs_search_options;

#define GS_SEARCH_OPTIONS_INIT                                                                     \
    { sizeof(gs_search_options), GS_COST_INFINITE, 0, false, 0, false, 0, NULL, NULL }

typedef struct gs_match {
    const char *word; /* as stored; ends in a NUL */
    size_t length;    /* in bytes */
    gs_cost distance;
    uint64_t count;
} gs_match;

/* The index must outlive the searcher; the rules need not, and may change. Searchers of the same
 * gs_rules share their tables. The environment variable GSEARCH_KERNEL (portable, avx2, avx512)
 * caps the vector code used, and never changes an answer. */
gs_status gs_searcher_new(const gs_index *index, const gs_metric *metric, gs_searcher **searcher,
                          gs_error *error);
void gs_searcher_free(gs_searcher *searcher);

/* Finds the matches, ordered by distance, then higher count, then code point. They live until the
 * searcher's next search. Once its buffers have grown to fit, a search allocates nothing, except
 * that queries far from every entry have the entries laid out for a sweep: once for each index and
 * folding, in up to 512 MiB. */
gs_status gs_search(gs_searcher *searcher, const char *query, size_t length,
                    const gs_search_options *options, const gs_match **matches, size_t *count,
                    gs_error *error);

typedef struct gs_fragment {
    size_t start;     /* in the query, in letters after folding */
    const char *text; /* folded; ends in a NUL */
    size_t length;    /* in bytes */
    uint64_t entries; /* that hold it */
    bool is_entry;
} gs_fragment;

/* Finds each stretch of two or more letters, of any reading of the query, that occurs in an entry
 * and cannot be made longer. Only the metric's flags apply. They come ordered by start, then code
 * point, and live until the searcher's next search. */
gs_status gs_search_fragments(gs_searcher *searcher, const char *query, size_t length,
                              const gs_fragment **fragments, size_t *count, gs_error *error);

/* ---- Comparing two strings ------------------------------------------------------------------- */

typedef struct gs_comparer gs_comparer;

/* What counts as one letter. With GS_WORDS, rules are read as words too, and a query cannot be a
 * pattern. */
typedef enum gs_unit { GS_LETTERS = 0, GS_WORDS = 1 } gs_unit;

/* Tells `note` of the lines of the files loaded into `rules` that have no effect: rows that were
 * skipped, and rules that cost no less than the plain edits of `metric`, whose own rules should
 * include these. It names the first few of each kind, and counts the rest. */
gs_status gs_rules_review(const gs_rules *rules, const gs_metric *metric, gs_unit unit,
                          void (*note)(void *context, const char *message), void *context,
                          gs_error *error);

typedef enum gs_edit_kind {
    GS_EDIT_SAME = 0, /* after folding */
    GS_EDIT_REPLACE = 1,
    GS_EDIT_ADD = 2,
    GS_EDIT_REMOVE = 3,
    GS_EDIT_SWAP = 4,
    GS_EDIT_RULE = 5,
    GS_EDIT_OUTSIDE = 6, /* an end of the entry that the metric's part leaves out */
    GS_EDIT_FOLDED = 7   /* several steps that share a letter which folds to several */
} gs_edit_kind;

/* A stretch of the query or the entry. Words are joined by one space. */
typedef struct gs_piece {
    const char *text; /* in NFC; ends in a NUL */
    size_t length;    /* in bytes */
    size_t letters;   /* after folding */
} gs_piece;

typedef struct gs_edit {
    gs_edit_kind kind;
    gs_piece from; /* of the query, or of a pattern's reading */
    gs_piece to;   /* of the entry */
    gs_cost cost;  /* with the price of the reading */
    /* The steps of a GS_EDIT_FOLDED, with the shared letter folded: for "ß" to "s", one that keeps
     * an "s" and one that removes the other. */
    const struct gs_edit *parts;
    size_t part_count;
} gs_edit;

/* The rules are copied. To explain a match, give the metric of its search, with any stored rules
 * named in it. */
gs_status gs_comparer_new(const gs_metric *metric, gs_unit unit, gs_comparer **comparer,
                          gs_error *error);
void gs_comparer_free(gs_comparer *comparer);

/* From now on `stop`, which may be NULL, can end the work on a pair. The pair stays set, so a call
 * that was stopped can be made again. */
void gs_comparer_set_stopper(gs_comparer *comparer, gs_stopper *stop, void *context);

/* Copies the pair that the functions below work on; their results live until the next call on the
 * comparer. `letters`, which may be NULL, receives the two lengths after folding. A query that is
 * the same as last time is not prepared again. */
gs_status gs_comparer_set(gs_comparer *comparer, const char *query, size_t query_length,
                          const char *entry, size_t entry_length, size_t letters[2],
                          gs_error *error);

/* GS_COST_INFINITE if there is no way. Needs memory in proportion to the strings. */
gs_status gs_comparer_distance(gs_comparer *comparer, gs_cost *distance, gs_error *error);

/* Gives the next optimal alignment, or NULL in `edits` after the last. The order is always the
 * same. The edits spell both strings whole, and their costs add up to the distance. */
gs_status gs_comparer_next(gs_comparer *comparer, const gs_edit **edits, size_t *count,
                           gs_error *error);

/* Counts the optimal alignments without listing them. UINT64_MAX means that many or more. */
gs_status gs_comparer_count(gs_comparer *comparer, uint64_t *count, gs_error *error);

/* The errors of an alignment. A swap or a rule is one error, and a step that costs 0 is none. */
typedef struct gs_totals {
    gs_cost distance; /* if it is GS_COST_INFINITE, the rest are 0 */
    uint64_t replacements;
    uint64_t additions;
    uint64_t removals;
    uint64_t reference; /* the query's letters */
} gs_totals;

typedef struct gs_totals_options {
    size_t size;
    /* Hears now and then that `done` of `total` letters have passed the named stage. */
    void (*progress)(void *context, const char *stage, uint64_t done, uint64_t total);
    void *context;
} gs_totals_options;

#define GS_TOTALS_OPTIONS_INIT                                                                     \
    { sizeof(gs_totals_options), NULL, NULL }

/* Counts those of the first optimal alignment or, for strings too long for gs_comparer_next, of
 * some optimal one. Needs memory in proportion to the strings. */
gs_status gs_comparer_totals(gs_comparer *comparer, const gs_totals_options *options,
                             gs_totals *totals, gs_error *error);

/* The cheapest step from one cell of the table to another. */
typedef struct gs_table_step {
    size_t source; /* row * columns + column */
    size_t target;
    gs_edit edit;
    bool optimal; /* some optimal alignment takes it */
    bool first;   /* the first one does */
} gs_table_step;

/* A row for each place in the query, and a column for each in the entry. */
typedef struct gs_table {
    size_t rows;
    size_t columns;
    const gs_piece *row_labels; /* the letter before each place; alternatives are joined by "|" */
    const gs_piece *column_labels;
    const gs_cost *cells;       /* row by row: the least cost of getting there */
    const gs_table_step *steps; /* from each cell that can be reached */
    size_t step_count;
} gs_table;

/* For drawing, so only for short strings. */
gs_status gs_comparer_table(gs_comparer *comparer, const gs_table **table, gs_error *error);

/* ---- Spelling -------------------------------------------------------------------------------- */

/* Unlike the order of gs_search, a speller's judgements may improve from release to release. */
typedef struct gs_speller gs_speller;

/* The index must outlive the speller. `rules` are copied; NULL means the index's stored ones. */
gs_status gs_speller_new(const gs_index *index, const gs_rules *rules, gs_speller **speller,
                         gs_error *error);
void gs_speller_free(gs_speller *speller);

/* Adds a further dictionary, on the same terms: a word is right if any has it. */
gs_status gs_speller_add(gs_speller *speller, const gs_index *index, const gs_rules *rules,
                         gs_error *error);

/* From now on the entries of `words` are accepted and suggested too, in place of those of an
 * earlier call. `words` may be NULL, and must stay open until it is replaced. */
void gs_speller_set_personal(gs_speller *speller, const gs_index *words);

/* Accepts and suggests one more word, besides those, for as long as the speller lives. The time
 * that it takes hardly grows with their number. */
gs_status gs_speller_accept(gs_speller *speller, const char *word, size_t length, gs_error *error);

/* Takes lines such as "teh->the", in place of those of an earlier call. gs_speller_find then always
 * reports the left side, even if it is a known word, unless it is a personal one. It is fixed
 * unless several right sides or a reason follow, with commas between. On failure nothing changes.
 */
gs_status gs_speller_set_replacements(gs_speller *speller, const char *lines, size_t length,
                                      gs_error *error);

typedef enum gs_text_source {
    GS_SOURCE_BY_RULES = 0, /* scanned if some rule reads a digit as a letter; the default */
    GS_SOURCE_TYPED = 1,
    GS_SOURCE_SCANNED = 2
} gs_text_source;

/* Says where the texts come from. In a scanned one, words with digits are checked too, and names
 * are no longer spared. */
void gs_speller_set_source(gs_speller *speller, gs_text_source source);

/* gs_speller_find and gs_speller_segment read words in their context, by the first dictionary that
 * has a model, unless this turns it off. The model's frequencies still rank words that have no
 * counts. */
void gs_speller_use_context(gs_speller *speller, bool in_use);

typedef enum gs_check_flag {
    GS_CHECK_JOIN = 1,      /* give "bec ause" as one wrong word where that is the likelier slip */
    GS_CHECK_EVERY_WORD = 2 /* visit the right words too */
} gs_check_flag;

/* `word` points into the text and does not end in a NUL. The visitor may ask the same speller for
 * suggestions. Return false to stop. */
typedef bool gs_word_visitor(void *context, const char *word, size_t length, bool right);

/* Visits the misspelled words of running text in order. Passes over numbers, addresses, words with
 * broken bytes and words in a script that the index lacks. `flags` are gs_check_flag values. */
gs_status gs_speller_check(gs_speller *speller, const char *text, size_t length, uint32_t flags,
                           gs_word_visitor *visit, void *context, gs_error *error);

typedef struct gs_suggestion {
    const char *word; /* in the writer's case; may be several words; ends in a NUL */
    size_t length;    /* in bytes */
    gs_cost distance;
    gs_cost score; /* the distance plus a price for being rare */
    bool safe;     /* only ever the first: sure enough to apply unasked, in the midst of prose */
} gs_suggestion;

/* Finds up to `most` suggestions, likeliest first; a word that is right leads its own. They live
 * until the speller's next call. */
gs_status gs_speller_suggest(gs_speller *speller, const char *word, size_t length, size_t most,
                             const gs_suggestion **suggestions, size_t *count, gs_error *error);

typedef enum gs_syntax {
    GS_SYNTAX_AUTO = 0, /* by the file's name */
    GS_SYNTAX_PLAIN = 1,
    GS_SYNTAX_MARKDOWN = 2,
    GS_SYNTAX_HTML = 3, /* and XML */
    GS_SYNTAX_TEX = 4,
    GS_SYNTAX_CODE = 5, /* its language goes by the file's name */
    GS_SYNTAX_RST = 6,
    GS_SYNTAX_ASCIIDOC = 7,
    GS_SYNTAX_ORG = 8,
    GS_SYNTAX_TYPST = 9,
    GS_SYNTAX_MAN = 10,
    GS_SYNTAX_NOTEBOOK = 11, /* Jupyter's. This and the next take only a whole file */
    GS_SYNTAX_PO = 12,       /* gettext's catalogues */
    GS_SYNTAX_COMMIT = 13    /* git's commit messages */
} gs_syntax;

/* As gspell's --syntax takes it, such as "markdown". Syntaxes are numbered from 0 with no gap, and
 * the number after the last gives NULL. */
const char *gs_syntax_name(gs_syntax syntax);

typedef enum gs_fixing {
    GS_FIX_NONE = 0,
    GS_FIX_CAREFUL = 1, /* only where it is sure */
    GS_FIX_EAGER = 2    /* wherever a word is near */
} gs_fixing;

typedef enum gs_find_flag {
    GS_FIND_LIKELY = 1,     /* only what looks like a slip for a known word */
    GS_FIND_EVERY_WORD = 2, /* the right words too */
    GS_FIND_ALONE = 4,      /* no finding takes in two words or lines, or is a GS_FINDING_CONTEXT */
    /* The file is one of many that nobody picked. Only a kind of file that is known to be safe
     * then gets fixes, a generated one gets no findings, and suggestions come from the quickest
     * search. */
    GS_FIND_IN_BULK = 8,
    /* The text is further lines of the last call's. Markup is followed best in a text that is
       whole. */
    GS_FIND_CONTINUED = 16,
    GS_FIND_STRINGS = 32 /* prose in a program's string literals gets fixes too */
} gs_find_flag;

typedef struct gs_find_options {
    size_t size;
    const char *name; /* of the file; may be NULL */
    gs_syntax syntax;
    gs_fixing fixing;
    uint32_t flags;     /* gs_find_flag values, or-ed */
    size_t suggestions; /* at most so many for each finding */
    gs_stopper *stop;   /* may be NULL */
    void *context;
    /* An editor's name for the text's language, such as "rust". If it is known, it counts in place
     * of the file's name. May be NULL. */
    const char *language_id;
    /* The names that the dictionaries were opened by, with commas between, such as "en_US,fr". A
     * catalogue's translations are checked if their language is among them. May be NULL. */
    const char *dictionaries;
    /* For dictionaries that are only a guess, as the locale's are; or else NULL. A text that is
     * plainly in another language then has no fixes and no likely slips, and this hears of it. */
    void (*note_other_language)(void *context, const char *message);
} gs_find_options;

#define GS_FIND_OPTIONS_INIT                                                                       \
    {                                                                                              \
        sizeof(gs_find_options), NULL, GS_SYNTAX_AUTO, GS_FIX_NONE, 0, 5, NULL, NULL, NULL, NULL,  \
            NULL                                                                                   \
    }

typedef enum gs_finding_kind {
    GS_FINDING_UNKNOWN = 0,
    GS_FINDING_RIGHT = 1,
    GS_FINDING_CONTEXT = 2, /* a known word, which its neighbours show to be a slip for another */
    GS_FINDING_REPEATED = 3 /* a word and its double; `word` has one space between them */
} gs_finding_kind;

typedef struct gs_finding {
    gs_finding_kind kind;
    size_t offset; /* in bytes of the text */
    size_t length;
    const char *word; /* those bytes, less any hyphen and line end that break it; ends in no NUL */
    size_t word_length;
    const gs_suggestion *suggestions;
    size_t suggestion_count;
    const gs_suggestion *fix; /* what to put in place of those bytes, or NULL to leave them */
} gs_finding;

/* Finds the misspelled words of a document, and heeds its marks, such as gspell:ignore.
 * The findings are in order and never overlap. They live as long as the text, and until the
 * speller's next call. For Markdown in a static program, see docs/install.md. */
gs_status gs_speller_find(gs_speller *speller, const char *text, size_t length,
                          const gs_find_options *options, const gs_finding **findings,
                          size_t *count, gs_error *error);

/* What GS_SYNTAX_AUTO means for a file of that name that starts with that text. */
gs_syntax gs_syntax_of(const char *name, const char *text, size_t length, uint32_t flags);

/* Puts spaces between words that were run together, and changes nothing else. The result ends in a
 * NUL and lives until the speller's next call. */
gs_status gs_speller_segment(gs_speller *speller, const char *text, size_t length,
                             const char **spaced, size_t *spaced_length, gs_error *error);

/* ---- Joining names --------------------------------------------------------------------------- */

/* Like a speller's, its judgements may improve from release to release. */
typedef struct gs_joiner gs_joiner;

typedef enum gs_side { GS_MESSY = 0, GS_REFERENCE = 1 } gs_side;

/* `rules`, which may be NULL, are copied. They lead from a messy word to one of the reference, on
 * top of the plain edits and swaps. */
gs_status gs_joiner_new(const gs_rules *rules, gs_joiner **joiner, gs_error *error);
void gs_joiner_free(gs_joiner *joiner);

/* Adds the next row of a side; they count from 0. Rows can match only if their groups are equal but
 * for case, accents and spacing; `group` may be NULL, for an empty one. An empty name matches
 * nothing. On failure adds no row, so add an empty name to keep its place. */
gs_status gs_joiner_add(gs_joiner *joiner, gs_side side, const char *name, size_t length,
                        const char *group, size_t group_length, gs_error *error);

typedef struct gs_join_options {
    size_t size;
    size_t top;         /* at most so many matches for each row */
    double least_score; /* from 0 to 1 */
    size_t threads;     /* never changes an answer */
    /* Hears now and then that `done` of `total` words or names have passed the named stage. */
    void (*progress)(void *context, const char *stage, uint64_t done, uint64_t total);
    gs_stopper *stop; /* may be NULL; both are called only on the caller's thread */
    void *context;
} gs_join_options;

#define GS_JOIN_OPTIONS_INIT                                                                       \
    { sizeof(gs_join_options), 1, 0.5, 1, NULL, NULL, NULL }

/* Matches all messy rows. A row's score also depends on the others, which show how common each word
 * is and how many names the reference lacks. */
gs_status gs_join(gs_joiner *joiner, const gs_join_options *options, gs_error *error);

typedef struct gs_row_match {
    size_t row;   /* of the reference */
    double score; /* an estimate of the chance that it is the right one, in thousandths */
} gs_row_match;

/* After gs_join, and until a row is added: the matches of a messy row, best first. They live until
 * the next call of this function. */
gs_status gs_joiner_matches(gs_joiner *joiner, size_t row, const gs_row_match **matches,
                            size_t *count, gs_error *error);

/* Folded words, joined by spaces. One side is "" for a word that met none. */
typedef struct gs_meeting {
    const char *messy;
    const char *reference;
    double likeness; /* from 0 to 1 */
} gs_meeting;

/* On the same terms: which word of a messy row met which of a reference row. */
gs_status gs_joiner_explain(gs_joiner *joiner, size_t row, size_t reference_row,
                            const gs_meeting **meetings, size_t *count, gs_error *error);

#ifdef __cplusplus
}
#endif

#endif
