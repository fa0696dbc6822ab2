/* Entries that are held as an automaton, since there may be too many to list, and what a speller
 * needs to know of their language. */
#ifndef GS_INDEXER_BUILD_INFLECTED_H
#define GS_INDEXER_BUILD_INFLECTED_H

#include "indexer/automaton/automaton.h"
#include "indexer/build/sink.h"

/* Starts zeroed. */
typedef struct {
    automaton words;
    automaton compound_parts;
    u32_vec morphology; /* the index's part; empty if the words say it all */
} inflected_words;

void inflected_free(inflected_words *forms);

/* Hands over each word with no count. Past MAX_LISTED_FORMS, refuses what `purpose` names. */
gs_status inflected_list(const inflected_words *forms, const entry_sink *sink, const char *purpose,
                         gs_error *error);

/* Changes the words. Each `word` is in NFC. */
typedef struct {
    budget work;
    run_store store;
    draft pieces;
    u32_vec letters;
} word_editor;

void editor_start(word_editor *editor);
void editor_put(word_editor *editor, gs_change change, span word);

/* Applies the changes to the words below `root`, in the editor's store, and frees the editor. */
gs_status editor_finish(word_editor *editor, run_id root, automaton *words, gs_error *error);

#endif
