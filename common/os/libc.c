#include "common/os/posix.h"

#include "common/os/libc.h"

const char *find_bytes(const char *bytes, size_t length, const char *wanted, size_t wanted_length) {
    return memmem(bytes, length, wanted, wanted_length);
}

/* strerror_r returns the text with glibc, and a status elsewhere. */
static const char *text_returned(const char *text, const char *buffer) {
    (void)buffer;
    return text;
}

static const char *text_in_buffer(int status, const char *buffer) {
    return status == 0 ? buffer : "unknown error";
}

#define STRERROR_TEXT(result, buffer)                                                              \
    _Generic(result, int : text_in_buffer, default : text_returned)(result, buffer)

const char *errno_text(int code, char *buffer, size_t size) {
    return STRERROR_TEXT(strerror_r(code, buffer, size), buffer);
}
