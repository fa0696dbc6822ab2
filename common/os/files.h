/* Files, by their names and by their descriptors. A function that returns false or NO_FILE leaves
 * the cause in `errno`. No descriptor is passed on to a program that the caller starts. */
#ifndef GS_OS_FILES_H
#define GS_OS_FILES_H

#include "gsearch.h"

enum { NO_FILE = -1, STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR };

typedef enum {
    FILE_ABSENT, /* or out of reach */
    FILE_REGULAR,
    FILE_FOLDER,
    FILE_LINK,
    FILE_PIPE,
    FILE_DEVICE
} file_kind;

typedef struct {
    file_kind kind;
    uint64_t device; /* with `number`, this tells one file from another */
    uint64_t number;
    uint64_t size;
    uint64_t names;
    uint64_t written_at; /* in nanoseconds */
    uint64_t changed_at; /* its bytes, its mode or its names */
} file_info;

/* These give zeros for a file that cannot be reached. Only link_info stops at a symbolic link. */
file_info path_info(const char *path);
file_info link_info(const char *path);
file_info descriptor_info(int descriptor);

static inline bool path_exists(const char *path) {
    return path_info(path).kind != FILE_ABSENT;
}

static inline bool is_same_file(const file_info *one, const file_info *other) {
    return one->kind == other->kind && one->device == other->device && one->number == other->number;
}

/* Size and time give away a file that was overwritten in place. */
static inline bool is_same_version(const file_info *one, const file_info *other) {
    return is_same_file(one, other) && one->size == other->size &&
           one->written_at == other->written_at;
}

bool path_is_readable(const char *path);

/* For reading. On a named pipe the first waits for a writer, and the second does not. */
int file_open(const char *path);
int file_open_at_once(const char *path);

/* Accepts NO_FILE. */
void file_close(int descriptor);

/* Gives up to `*size` bytes and says how many, waiting if there are none yet; 0 at the end. */
bool file_read_some(int descriptor, void *bytes, size_t *size);

/* The same from a place in a regular file. It gives fewer only at the end. */
bool file_read_at(int descriptor, void *bytes, size_t *size, uint64_t offset);

/* Waits at most this long for bytes. False if a read would then have to wait further. */
bool file_is_ready(int descriptor, int milliseconds);

/* A pipe or a terminal has no position. */
bool file_has_position(int descriptor);

bool file_go_to_end(int descriptor, uint64_t *size);

/* Writes all of the bytes, waiting if need be. */
bool file_write(int descriptor, const void *bytes, size_t size);

/* Makes the file if it is not there. */
bool path_append(const char *path, const void *bytes, size_t size);

enum { DESCRIPTOR_NAME_SIZE = 32 };

/* For a library that opens files by name: a name for the very file behind `descriptor`. Where the
 * system has none, that is `path`, which by now may name another file. */
const char *descriptor_name(int descriptor, const char *path, char buffer[DESCRIPTOR_NAME_SIZE]);

/* Keeps a descriptor that such a library has opened from the programs that the caller starts. */
bool descriptor_keep_private(int descriptor);

/* The working folder as it was at some time, so that a relative path keeps its meaning. */
typedef struct {
    int descriptor;
    bool is_open;
} starting_folder;

/* `start` is zeroed, and stays so if `path` is absolute. */
bool starting_folder_open(starting_folder *start, const char *path);
void starting_folder_close(starting_folder *start);
file_info path_info_from(const starting_folder *start, const char *path);
bool path_remove_from(const starting_folder *start, const char *path);

bool path_remove(const char *path);

#endif
