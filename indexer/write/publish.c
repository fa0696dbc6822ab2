#include "indexer/write/publish.h"

#include "common/base/error.h"
#include "common/index/seal.h"
#include "indexer/write/writer.h"

/* A slip such as `-d words.txt` must not cost the user a file. */
static gs_status check_replaceable(const void *unused, int descriptor, const char *path,
                                   gs_error *error) {
    (void)unused;
    (void)path;
    const file_info old = descriptor_info(descriptor);
    if (old.kind != FILE_REGULAR || (old.size != 0 && !seal_recognises(descriptor, old.size)))
        return fail(error, GS_ERROR_INDEX,
                    "not a gsearch index, so it is left alone; remove it or choose another name");
    return GS_OK;
}

static gs_status fill(const void *index, int descriptor, const char *path, gs_error *error) {
    return index_write(index, descriptor, path, error);
}

gs_status publication_begin(replacement *next, const char *path, gs_error *error) {
    *next = (replacement){
        .name = path, .noun = "index", .suffix = ".writing", .check = check_replaceable};
    return replacement_begin(next, error);
}

gs_status publication_commit(replacement *next, const gs_index *index, gs_error *error) {
    return replacement_commit(next, index != NULL ? fill : NULL, index, error);
}

gs_status publish(const gs_index *index, const char *path, gs_error *error) {
    replacement next;
    gs_status status = publication_begin(&next, path, error);
    if (status == GS_OK)
        status = publication_commit(&next, index, error);
    replacement_end(&next);
    return status;
}
