/* From one word of a hunspell dictionary to its forms. */
#ifndef GS_HUNSPELL_EXPAND_H
#define GS_HUNSPELL_EXPAND_H

#include "indexer/hunspell/affix_file.h"

/* In rising strength: where one spelling comes about in several ways, the strongest decides. */
typedef enum { FORM_AFFIXED, FORM_AFFIXED_FORBIDDEN, FORM_LISTED, FORM_LISTED_FORBIDDEN } form_kind;

typedef gs_status form_handler(void *context, const uint32_t *letters, size_t count, form_kind kind,
                               gs_error *error);

/* A form has up to two suffixes and one prefix. The same one may come several times. */
gs_status expand_word(const affix_file *file, pooled word, pooled flags, form_handler *handle,
                      void *context, gs_error *error);

#endif
