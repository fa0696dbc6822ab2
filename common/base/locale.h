/* The user's language. Nothing else depends on the locale. */
#ifndef GS_BASE_LOCALE_H
#define GS_BASE_LOCALE_H

/* As the environment names it, perhaps with an encoding; en_US in the C locale. */
const char *locale_language(void);

#endif
