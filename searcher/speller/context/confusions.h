/* English words that writers take for each other, however far apart they are spelled. */
#ifndef GS_SPELLER_CONTEXT_CONFUSIONS_H
#define GS_SPELLER_CONTEXT_CONFUSIONS_H

#include "common/text/unicode.h"

/* The next group that a word in small letters is in, with a space after each of its words; or
 * nothing. `passed` starts as 1. */
span confusions_next(span word, size_t *passed);

/* Whether it is one of the few groups that even good writers mix up. */
bool confusions_are_commonest(span group);

/* Every group. */
span confusions_all(void);

/* Takes the first word off one group or more. */
span confusions_take(span *rest);

#endif
