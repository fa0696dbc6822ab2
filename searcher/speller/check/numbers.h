/* Numbers that a scanner has misread, which must not be mended into words. */
#ifndef GS_SPELLER_CHECK_NUMBERS_H
#define GS_SPELLER_CHECK_NUMBERS_H

#include "common/text/unicode.h"

/* Such as "5OO", "l9th", "lOmg" and "VIIl", but not "1ost" or "l1st". */
bool word_looks_like_number(span word);

#endif
