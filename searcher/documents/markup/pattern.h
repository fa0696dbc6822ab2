/* The patterns in which grammars are written. A repetition never gives bytes back, so a match takes
 * time in line with its length.
 *
 *   %a %d %s   an ASCII letter, a digit, a blank     %S   any byte but white space
 *   %w         a letter, a digit, - or _             %.   that sign itself, for any sign
 *   [ab%d]     one of these                          [^ab]   any other byte
 *   ? * +      after one of the above, or a plain byte: at most one, any number, at least one
 *   (ab|cd)    one of these plain texts
 *   %b         white space or the end follows        $    only blanks are left
 */
#ifndef GS_DOCUMENTS_MARKUP_PATTERN_H
#define GS_DOCUMENTS_MARKUP_PATTERN_H

#include "searcher/documents/scan.h"

#define NO_MATCH SIZE_MAX

/* Gives the end of the match that starts at `at`, or NO_MATCH. */
size_t pattern_match(span text, size_t at, const char *pattern);

/* The same, where the pattern's small letters also match capitals. */
size_t pattern_match_any_case(span text, size_t at, const char *pattern);

static inline bool pattern_is_at(span text, size_t at, const char *pattern) {
    return pattern_match(text, at, pattern) != NO_MATCH;
}

/* False if no match can start with this byte. */
bool pattern_may_start(const char *pattern, char byte);

#endif
