#include "common/os/posix.h"

#include "common/os/mapping.h"

const void *mapping_open(file_mapping *mapping, int descriptor, uint64_t offset, size_t size) {
    const size_t before = (size_t)(offset % (uint64_t)sysconf(_SC_PAGESIZE));
    char *const pages =
        mmap(NULL, before + size, PROT_READ, MAP_SHARED, descriptor, (off_t)(offset - before));
    if (pages == MAP_FAILED)
        return NULL;
    *mapping = (file_mapping){pages, before + size};
    return pages + before;
}

void mapping_close(file_mapping *mapping) {
    if (mapping->pages != NULL)
        (void)munmap(mapping->pages, mapping->size);
    *mapping = (file_mapping){0};
}
