/* The directives and roles of Docutils, Sphinx and its common extensions, which MyST shares. */
#ifndef GS_DOCUMENTS_MARKUP_SPHINX_H
#define GS_DOCUMENTS_MARKUP_SPHINX_H

#include "searcher/documents/markup/roles.h"
#include "searcher/documents/scan.h"

typedef struct {
    text_role argument;
    text_role body;
} directive_parts;

/* Both parts of an unknown one are AS_FROZEN. */
directive_parts directive_named(span name);

text_role directive_option_role(span name);

/* Of a role's text, the first `length` bytes are shown, and the rest is a <target>. */
typedef struct {
    text_role role;
    size_t length;
} shown_text;

shown_text role_text(span name, span text);

/* The length of "text" in "text <target>", or else of the whole. */
size_t length_before_target(span text);

#endif
