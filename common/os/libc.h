/* What ISO C lacks and the C libraries have, each in its own way. */
#ifndef GS_OS_LIBC_H
#define GS_OS_LIBC_H

#include <stddef.h>

/* The first place where `wanted` stands among the bytes, or NULL. Takes linear time. */
const char *find_bytes(const char *bytes, size_t length, const char *wanted, size_t wanted_length);

/* What a value of `errno` means. The text may be in `buffer`. */
const char *errno_text(int code, char *buffer, size_t size);

#endif
