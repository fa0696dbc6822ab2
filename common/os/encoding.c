#include "common/os/posix.h"

#include "common/os/encoding.h"

#include <iconv.h>
#include <stdint.h>

converter *converter_open(const char *from, const char *to) {
    iconv_t opened = iconv_open(to, from);
    return (intptr_t)opened != -1 ? (converter *)opened : NULL;
}

void converter_close(converter *open) {
    if (open != NULL)
        (void)iconv_close((iconv_t)open);
}

conversion_end converter_run(converter *open, conversion *job) {
    char *in = (char *)job->in; /* iconv does not write there */
    const size_t loose = iconv((iconv_t)open, &in, &job->in_left, &job->out, &job->room);
    job->in = in;
    if (loose != (size_t)-1)
        return loose == 0 ? CONVERTED : CONVERTED_LOOSELY;
    return errno == E2BIG    ? STOPPED_FOR_ROOM
           : errno == EINVAL ? STOPPED_IN_LETTER
                             : STOPPED_AT_FAULT;
}

bool converter_flush(converter *open, conversion *job) {
    return iconv((iconv_t)open, NULL, NULL, &job->out, &job->room) != (size_t)-1;
}
