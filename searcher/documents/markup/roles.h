/* What a markup makes of a stretch of its text. */
#ifndef GS_DOCUMENTS_MARKUP_ROLES_H
#define GS_DOCUMENTS_MARKUP_ROLES_H

/* Text within other text has the lower of the two roles. */
typedef enum {
    AS_MARKUP,
    AS_CODE,
    AS_LISTING, /* code, output or a quoted text: only the full report has it */
    AS_QUOTED,  /* the same, but with markup in it */
    AS_FROZEN,  /* likely prose: it is reported and never changed */
    AS_PROSE
} text_role;

#endif
