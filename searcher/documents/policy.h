/* Files in a folder that are treated with more care than their syntax asks for. */
#ifndef GS_DOCUMENTS_POLICY_H
#define GS_DOCUMENTS_POLICY_H

#include "searcher/documents/languages.h"

/* Lock files, minified code, and files that say they are generated. `language` may be NULL. */
bool file_is_machine_made(span name, span text, const code_language *language);

/* Licences, and lists of people or packages, whose words are not the project's to change. */
bool file_is_verbatim(span path, span name);

/* Whether a plain text is a list of words rather than prose. */
bool file_is_word_list(span name, span text);

#endif
