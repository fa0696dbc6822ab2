/* Tells whether a file still holds what was read from it. */
#ifndef GS_SQLITE_FILE_VERSION_H
#define GS_SQLITE_FILE_VERSION_H

#include "common/os/files.h"

/* Two quick writes can leave the same size and times, so at first the bytes are compared too. */
typedef struct {
    file_info info;
    uint64_t hash;
    int64_t first_seen; /* in milliseconds */
    bool is_settled;    /* any further write would show in `info` */
} file_version;

/* Take it before the file is read. There need be no file. */
file_version file_version_of(const char *path);

/* Always true of a pipe or a device. */
bool file_has_changed(file_version *known, const char *path);

#endif
