/* The system's tables of character encodings, by their iconv names. */
#ifndef GS_OS_ENCODING_H
#define GS_OS_ENCODING_H

#include <stdbool.h>
#include <stddef.h>

typedef struct converter converter;

/* NULL after a failure. `errno` is then EINVAL if an encoding is unknown. */
converter *converter_open(const char *from, const char *to);

/* Accepts NULL. */
void converter_close(converter *open);

/* What is left to read, and the room that is left to write in. */
typedef struct {
    const char *in;
    size_t in_left;
    char *out;
    size_t room;
} conversion;

typedef enum {
    CONVERTED,
    CONVERTED_LOOSELY, /* some letters became others that are like them */
    STOPPED_AT_FAULT,  /* at bytes that are no letter, or a letter that the other encoding lacks */
    STOPPED_IN_LETTER, /* the bytes end inside one */
    STOPPED_FOR_ROOM
} conversion_end;

/* Converts as much as it can, and moves `job` on. */
conversion_end converter_run(converter *open, conversion *job);

/* Writes any letter that is held back, and whatever leads back to the first state. Returns false if
 * there is no room. */
bool converter_flush(converter *open, conversion *job);

#endif
