/* Text that is also a name: a heading that a link goes by must not change. */
#ifndef GS_DOCUMENTS_ANCHORS_H
#define GS_DOCUMENTS_ANCHORS_H

#include "searcher/documents/restrictions.h"

typedef struct {
    size_t first;
    size_t end;
} stretch_range;

/* Starts zeroed. Two names are the same if their ASCII letters and digits are, in any case, since
 * renderers differ in all else. */
typedef struct {
    u64_vec references; /* hashed */
    VEC(stretch_range) targets;
} anchor_set;

void anchors_refer(scan *found, anchor_set *anchors, span name);

/* The stretches from `first` to the last so far are a target. */
void anchors_add_target(scan *found, anchor_set *anchors, size_t first);

/* A link's text of one word that its address repeats is a name, as in [jdoe](https://x.org/jdoe).
 */
bool link_text_is_name(span text, span address);

/* Freezes the targets that are referred to, and frees the set. No stretch may have been cut. */
void anchors_freeze(scan *found, anchor_set *anchors);

/* Has each word frozen that is referred to, wherever it stands, and frees the set. */
void anchors_freeze_words(scan *found, anchor_set *anchors, restrictions *restricted);

#endif
