/* Whether bytes that are said to be in a legacy encoding are in fact UTF-8. One --encoding serves
 * all of a command's files, and some may be. */
#ifndef GS_TEXT_UTF8_EVIDENCE_H
#define GS_TEXT_UTF8_EVIDENCE_H

#include "common/base/error.h"
#include "common/text/unicode.h"

/* A code page never forms this many letters of UTF-8 by chance. */
enum { CONVINCING_LETTERS = 8 };

typedef enum { NOT_UTF8, PERHAPS_UTF8, PLAINLY_UTF8 } utf8_verdict;

typedef struct {
    utf8_verdict verdict;
    size_t letters; /* of UTF-8, beyond ASCII */
} utf8_evidence;

/* With `is_cut`, the bytes may end inside a letter. */
gs_status weigh_utf8(span bytes, bool is_cut, const char *encoding, utf8_evidence *found,
                     gs_error *error);

#endif
