/* Tells prose from data, in a file whose name has no ending. */
#ifndef GS_DOCUMENTS_BARE_H
#define GS_DOCUMENTS_BARE_H

#include "common/text/unicode.h"

/* In doubt it is data: to change that is worse than to leave a slip in prose. */
bool bare_file_is_prose(span name, span start);

#endif
