#include "common/os/posix.h"

#include "common/os/folders.h"

#include "common/base/strings.h"

static file_kind kind_of(const struct dirent *entry) {
    switch (entry->d_type) {
    case DT_REG:
        return FILE_REGULAR;
    case DT_DIR:
        return FILE_FOLDER;
    case DT_LNK:
        return FILE_LINK;
    default:
        return FILE_ABSENT;
    }
}

static int by_name(const void *left, const void *right) {
    return strcmp(((const folder_entry *)left)->name, ((const folder_entry *)right)->name);
}

/* Returns the cause of a failure, or 0. */
static int read_entries(DIR *folder, folder_listing *listing) {
    for (;;) {
        errno = 0;
        const struct dirent *const entry = readdir(folder);
        if (entry == NULL)
            return errno;
        if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
            continue;
        char *const name = vec_reserve(listing, listing->count + 1) ? strdup(entry->d_name) : NULL;
        if (name == NULL)
            return ENOMEM;
        listing->items[listing->count++] = (folder_entry){name, kind_of(entry)};
    }
}

bool folder_list(const char *path, folder_listing *listing) {
    DIR *const folder = opendir(path);
    if (folder == NULL)
        return false;
    const int cause = read_entries(folder, listing);
    (void)closedir(folder);
    if (cause != 0)
        folder_listing_free(listing);
    else if (listing->count > 1)
        qsort(listing->items, listing->count, sizeof *listing->items, by_name);
    errno = cause;
    return cause == 0;
}

void folder_listing_free(folder_listing *listing) {
    for (size_t i = 0; i < listing->count; i++)
        free(listing->items[i].name);
    vec_free(listing);
}

void folders_make(char *path) {
    for (char *slash = strchr(path + 1, '/'); slash != NULL; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        (void)mkdir(path, S_IRWXU);
        *slash = '/';
    }
    (void)mkdir(path, S_IRWXU);
}

char *path_resolve(const char *path) {
    return realpath(path, NULL);
}

char *path_resolve_as_far_as_it_exists(const char *path) {
    char *const start = string_copy(path);
    char *resolved = NULL;
    size_t length = strlen(path);
    while (start != NULL && (resolved = realpath(length > 0 ? start : ".", NULL)) == NULL &&
           errno != ENOMEM && length > 0) {
        do
            length--;
        while (length > 0 && start[length - 1] != '/');
        start[length] = '\0';
    }
    const bool needs_slash = resolved != NULL && path[length] != '\0' && resolved[1] != '\0';
    char *const whole =
        resolved != NULL ? string_format("%s%s%s", resolved, needs_slash ? "/" : "", path + length)
                         : NULL;
    free(start);
    free(resolved);
    return whole;
}

const char *path_below(const char *folder, size_t folder_length, const char *path) {
    const size_t length = folder_length - (folder_length > 0 && folder[folder_length - 1] == '/');
    return strncmp(path, folder, length) == 0 && path[length] == '/' ? path + length + 1 : NULL;
}

const char *home_folder(void) {
    const char *const home = getenv("HOME");
    return home != NULL && home[0] != '\0' ? home : NULL;
}
