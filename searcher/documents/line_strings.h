/* Text that takes whole lines, and has no quotes around it. */
#ifndef GS_DOCUMENTS_LINE_STRINGS_H
#define GS_DOCUMENTS_LINE_STRINGS_H

#include "common/text/unicode.h"

/* The end of the lines from `at` on that YAML's "|", ">-" or "|2" announces at the end of `header`,
 * which is the line before without its comment. `at` if it announces none. */
size_t block_scalar_end(span header, span text, size_t at);

/* The start of the "endef" line for a makefile's "define" on the line at `at`; or else `at`. */
size_t define_block_end(span text, size_t at);

#endif
