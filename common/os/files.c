#include "common/os/posix.h"

#include "common/os/files.h"

#ifdef __APPLE__
#define st_mtim st_mtimespec
#define st_ctim st_ctimespec
#endif

/* With it, a folder opens though it may not be listed. */
#ifndef O_PATH
#define O_PATH O_RDONLY
#endif

static uint64_t nanoseconds_of(struct timespec time) {
    return (uint64_t)time.tv_sec * 1000000000 + (uint64_t)time.tv_nsec;
}

static file_info info_of(int status, const struct stat *file) {
    if (status != 0)
        return (file_info){0};
    return (file_info){.kind = S_ISREG(file->st_mode)    ? FILE_REGULAR
                               : S_ISDIR(file->st_mode)  ? FILE_FOLDER
                               : S_ISLNK(file->st_mode)  ? FILE_LINK
                               : S_ISFIFO(file->st_mode) ? FILE_PIPE
                                                         : FILE_DEVICE,
                       .device = (uint64_t)file->st_dev,
                       .number = file->st_ino,
                       .size = (uint64_t)file->st_size,
                       .names = file->st_nlink,
                       .written_at = nanoseconds_of(file->st_mtim),
                       .changed_at = nanoseconds_of(file->st_ctim)};
}

file_info path_info(const char *path) {
    struct stat file;
    return info_of(stat(path, &file), &file);
}

file_info link_info(const char *path) {
    struct stat file;
    return info_of(lstat(path, &file), &file);
}

file_info descriptor_info(int descriptor) {
    struct stat file;
    return info_of(fstat(descriptor, &file), &file);
}

bool path_is_readable(const char *path) {
    return access(path, R_OK) == 0;
}

int file_open(const char *path) {
    return open(path, O_RDONLY | O_CLOEXEC);
}

int file_open_at_once(const char *path) {
    return open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
}

void file_close(int descriptor) {
    if (descriptor != NO_FILE)
        (void)close(descriptor);
}

/* After a call has failed. Whoever shares the descriptor may have made it one that never waits. */
static bool may_try_again(int descriptor, short event) {
    struct pollfd waiting = {.fd = descriptor, .events = event};
    return errno == EINTR || (errno == EAGAIN && (poll(&waiting, 1, -1) >= 0 || errno == EINTR));
}

bool file_read_some(int descriptor, void *bytes, size_t *size) {
    ssize_t got = 0;
    do
        got = read(descriptor, bytes, *size);
    while (got < 0 && may_try_again(descriptor, POLLIN));
    *size = got > 0 ? (size_t)got : 0;
    return got >= 0;
}

bool file_read_at(int descriptor, void *bytes, size_t *size, uint64_t offset) {
    const size_t wanted = *size;
    for (*size = 0; *size < wanted;) {
        const ssize_t got =
            pread(descriptor, (char *)bytes + *size, wanted - *size, (off_t)(offset + *size));
        if (got == 0)
            break;
        if (got < 0 && errno != EINTR)
            return false;
        *size += got > 0 ? (size_t)got : 0;
    }
    return true;
}

bool file_is_ready(int descriptor, int milliseconds) {
    struct pollfd waiting = {.fd = descriptor, .events = POLLIN};
    return poll(&waiting, 1, milliseconds) != 0;
}

bool file_has_position(int descriptor) {
    return lseek(descriptor, 0, SEEK_CUR) >= 0;
}

bool file_go_to_end(int descriptor, uint64_t *size) {
    const off_t end = lseek(descriptor, 0, SEEK_END);
    *size = (uint64_t)end;
    return end >= 0;
}

bool file_write(int descriptor, const void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t put = write(descriptor, (const char *)bytes + done, size - done);
        if (put < 0 && !may_try_again(descriptor, POLLOUT))
            return false;
        done += put > 0 ? (size_t)put : 0;
    }
    return true;
}

bool path_append(const char *path, const void *bytes, size_t size) {
    const int descriptor = open(path, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return false;
    if (file_write(descriptor, bytes, size))
        return close(descriptor) == 0;
    const int cause = errno;
    (void)close(descriptor);
    errno = cause;
    return false;
}

const char *descriptor_name(int descriptor, const char *path, char buffer[DESCRIPTOR_NAME_SIZE]) {
    (void)snprintf(buffer, DESCRIPTOR_NAME_SIZE, "/proc/self/fd/%d", descriptor);
    return access(buffer, F_OK) == 0 ? buffer : path;
}

bool descriptor_keep_private(int descriptor) {
    return fcntl(descriptor, F_SETFD, FD_CLOEXEC) == 0;
}

bool starting_folder_open(starting_folder *start, const char *path) {
    if (path[0] == '/')
        return true;
    start->descriptor = open(".", O_PATH | O_DIRECTORY | O_CLOEXEC);
    start->is_open = start->descriptor >= 0;
    return start->is_open;
}

void starting_folder_close(starting_folder *start) {
    if (start->is_open)
        (void)close(start->descriptor);
    start->is_open = false;
}

static int descriptor_of(const starting_folder *start) {
    return start->is_open ? start->descriptor : AT_FDCWD;
}

file_info path_info_from(const starting_folder *start, const char *path) {
    struct stat file;
    return info_of(fstatat(descriptor_of(start), path, &file, 0), &file);
}

bool path_remove_from(const starting_folder *start, const char *path) {
    return unlinkat(descriptor_of(start), path, 0) == 0;
}

bool path_remove(const char *path) {
    return unlink(path) == 0;
}
