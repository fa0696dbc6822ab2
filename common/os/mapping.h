/* A stretch of a file, mapped into memory for reading. */
#ifndef GS_OS_MAPPING_H
#define GS_OS_MAPPING_H

#include <stddef.h>
#include <stdint.h>

/* Starts zeroed. */
typedef struct {
    void *pages;
    size_t size;
} file_mapping;

/* Gives the byte at `offset`, or NULL with the cause in `errno`. It outlives the descriptor. */
const void *mapping_open(file_mapping *mapping, int descriptor, uint64_t offset, size_t size);
void mapping_close(file_mapping *mapping);

#endif
