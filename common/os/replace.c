#include "common/os/posix.h"

#include "common/os/replace.h"

#include "common/base/strings.h"

enum { MOST_LINKS = 40, PERMISSION_BITS = 07777 };

/* The length of the folder part, with its slash. */
static size_t folder_length(const char *path) {
    const char *const slash = strrchr(path, '/');
    return slash == NULL ? 0 : (size_t)(slash - path) + 1;
}

static char *join(const char *start, size_t length, const char *end) {
    return string_format("%.*s%s", (int)length, start, end);
}

/* Unlike realpath, this follows a link to a file that is not there yet. */
static gs_status follow_links(char **path, gs_error *error) {
    for (size_t links = 0; *path != NULL; links++) {
        char target[PATH_MAX];
        const ssize_t length = readlink(*path, target, sizeof target - 1);
        if (length < 0)
            return errno == EINVAL || errno == ENOENT ? GS_OK : fail_errno(error, "cannot write");
        if (links == MOST_LINKS)
            return fail(error, GS_ERROR_SYSTEM, "cannot write: a loop of symbolic links");
        target[length] = '\0';
        char *const next = join(*path, target[0] == '/' ? 0 : folder_length(*path), target);
        free(*path);
        *path = next;
    }
    return fail_memory(error);
}

/* Nothing is written through it, but NFS locks only a file that is open for writing. */
static int open_to_lock(const char *path) {
    const int flags = O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY;
    const int descriptor = open(path, O_RDWR | flags);
    return descriptor >= 0 ? descriptor : open(path, O_RDONLY | flags);
}

/* Locks the file, and says whether `path` still names it afterwards. */
static gs_status lock(int descriptor, const char *path, bool *still_named, gs_error *error) {
    struct stat held;
    struct stat named;
    while (flock(descriptor, LOCK_EX) != 0)
        if (errno != EINTR)
            return fail_errno(error, "cannot lock %s", path);
    if (fstat(descriptor, &held) != 0)
        return fail_errno(error, "cannot lock %s", path);
    *still_named =
        lstat(path, &named) == 0 && named.st_dev == held.st_dev && named.st_ino == held.st_ino;
    return GS_OK;
}

/* Waits for the file's writer. If the file is there after that, the writer died. */
static gs_status wait_or_clear(const char *temporary, gs_error *error) {
    const int descriptor = open_to_lock(temporary);
    if (descriptor < 0)
        return errno == ENOENT ? GS_OK : fail_errno(error, "cannot take over %s", temporary);
    bool abandoned = false;
    gs_status status = lock(descriptor, temporary, &abandoned, error);
    if (abandoned && unlink(temporary) != 0)
        status = fail_errno(error, "cannot remove %s", temporary);
    (void)close(descriptor);
    return status;
}

/* Closing alone would leave the lock with any child that the program has forked meanwhile. */
static void unlock_and_close(int *descriptor) {
    if (*descriptor < 0)
        return;
    (void)flock(*descriptor, LOCK_UN);
    (void)close(*descriptor);
    *descriptor = -1;
}

/* Leaves `descriptor` at -1 if the name was taken, or was lost before the lock came. */
static gs_status try_to_create(replacement *next, gs_error *error) {
    struct stat old;
    const mode_t mode = stat(next->path, &old) == 0 ? (old.st_mode & 0666U) | 0600U : 0666U;
    next->descriptor = open(next->temporary, O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (next->descriptor < 0)
        return errno == EEXIST ? GS_OK : fail_errno(error, "cannot write in its folder");
    bool ours = false;
    TRY(lock(next->descriptor, next->temporary, &ours, error));
    if (!ours)
        unlock_and_close(&next->descriptor);
    return GS_OK;
}

static gs_status create_temporary(replacement *next, gs_error *error) {
    for (;;) {
        signals_defer(&next->deferred);
        const gs_status status = try_to_create(next, error);
        if (status != GS_OK || next->descriptor >= 0)
            return status;
        signals_deliver(&next->deferred);
        TRY(wait_or_clear(next->temporary, error));
    }
}

static void drop_temporary(replacement *next) {
    if (next->descriptor >= 0 && !next->renamed)
        (void)unlink(next->temporary);
    unlock_and_close(&next->descriptor);
    signals_deliver(&next->deferred);
}

/* `locked` stays false if another writer replaced or made the file first. */
static gs_status try_to_lock(replacement *next, bool *locked, gs_error *error) {
    next->current = open_to_lock(next->path);
    if (next->current >= 0) {
        TRY(next->check(next->context, next->current, next->path, error));
        return lock(next->current, next->path, locked, error);
    }
    if (errno != ENOENT)
        return fail_errno(error, "cannot open");
    if (next->must_exist)
        return fail(error, GS_ERROR_SYSTEM, "removed since it was read, so it is left alone");
    TRY(create_temporary(next, error));
    struct stat made;
    *locked = lstat(next->path, &made) != 0;
    return GS_OK;
}

static gs_status begin(replacement *next, gs_error *error) {
    TRY(follow_links(&next->path, error));
    next->temporary = join(next->path, strlen(next->path), next->suffix);
    if (next->temporary == NULL)
        return fail_memory(error);
    for (;;) {
        bool locked = false;
        TRY(try_to_lock(next, &locked, error));
        if (locked)
            return GS_OK;
        unlock_and_close(&next->current);
        drop_temporary(next);
    }
}

gs_status replacement_begin(replacement *next, gs_error *error) {
    next->path = strdup(next->name);
    next->current = next->descriptor = -1;
    if (next->name[0] == '\0')
        return fail(error, GS_ERROR_INPUT, "the %s's name is empty", next->noun);
    return located(begin(next, error), error, next->name, 0);
}

static gs_status copy_owner_and_mode(const replacement *next, gs_error *error) {
    struct stat old;
    if (stat(next->path, &old) != 0)
        return errno == ENOENT ? GS_OK : fail_errno(error, "cannot read its mode");
    /* Only root can give a file away; anyone else keeps the group if they belong to it. */
    if (fchown(next->descriptor, old.st_uid, old.st_gid) != 0 &&
        fchown(next->descriptor, (uid_t)-1, old.st_gid) != 0 && errno != EPERM && errno != EINVAL)
        return fail_errno(error, "cannot keep its owner");
    if (fchmod(next->descriptor, old.st_mode & PERMISSION_BITS) != 0 && errno != EPERM)
        return fail_errno(error, "cannot keep its mode");
    return GS_OK;
}

static gs_status replace(replacement *next, file_step *fill, const void *context, gs_error *error) {
    if (next->descriptor < 0)
        TRY(create_temporary(next, error));
    TRY(fill(context, next->descriptor, next->temporary, error));
    TRY(copy_owner_and_mode(next, error));
    if (fsync(next->descriptor) != 0)
        return fail_errno(error, "cannot write");
    if (signals_would_kill(&next->deferred))
        return fail(error, GS_ERROR_SYSTEM, "interrupted");
    if (next->current >= 0)
        TRY(next->check(next->context, next->current, next->path, error));
    if (rename(next->temporary, next->path) != 0)
        return fail_errno(error, "cannot replace it");
    next->renamed = true;
    return GS_OK;
}

static gs_status commit(replacement *next, file_step *fill, const void *context, int folder,
                        gs_error *error) {
    if (fill != NULL)
        TRY(replace(next, fill, context, error));
    if (fsync(folder) != 0 && errno != EINVAL)
        return fail_errno(error, "the new %s is in place, but its folder cannot be synced",
                          next->noun);
    return GS_OK;
}

gs_status replacement_commit(replacement *next, file_step *fill, const void *context,
                             gs_error *error) {
    char *const folder_path = join(next->path, folder_length(next->path), ".");
    if (folder_path == NULL)
        return fail_memory(error);
    const int folder = open(folder_path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    const gs_status status = folder < 0 ? fail_errno(error, "cannot open its folder")
                                        : commit(next, fill, context, folder, error);
    if (folder >= 0)
        (void)close(folder);
    free(folder_path);
    return located(status, error, next->name, 0);
}

void replacement_end(replacement *next) {
    drop_temporary(next);
    unlock_and_close(&next->current);
    free(next->path);
    free(next->temporary);
}
