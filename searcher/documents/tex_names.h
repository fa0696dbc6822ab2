/* What LaTeX's usual commands and environments take. */
#ifndef GS_DOCUMENTS_TEX_NAMES_H
#define GS_DOCUMENTS_TEX_NAMES_H

#include "common/text/unicode.h"

typedef enum {
    TEX_UNKNOWN,
    TEX_PLAIN,
    TEX_STYLE,      /* within a sentence, and perhaps within a word */
    TEX_HEADING,    /* its optional argument is prose too, also before \begin{document} */
    TEX_LETTER,     /* an accent, or a letter such as \ss */
    TEX_TYPEWRITER, /* the rest of its group is code */
    TEX_VERBATIM,   /* its argument ends at a sign of the writer's choice, or a brace */
    TEX_DEFINITION,
    TEX_LINE, /* the rest of the line is for TeX */
} tex_role;

typedef struct {
    tex_role role;
    /* A letter for each braced argument: p for prose, c for code, and k for a key or the like. */
    const char *arguments;
} tex_command;

tex_command tex_command_named(span name);

/* Whether its body is maths, a listing or a drawing. */
bool tex_environment_is_opaque(span name);

/* As for a command; NULL if they are unknown. */
const char *tex_environment_arguments(span name);

#endif
