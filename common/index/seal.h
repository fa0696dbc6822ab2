/* The seal that follows the LMDB file. LMDB trusts its bytes, so they are checked before it sees
 * them. Messages from here do not name the file. */
#ifndef GS_INDEX_SEAL_H
#define GS_INDEX_SEAL_H

#include "common/index/format.h"
#include "gsearch.h"

/* Appends the context model, if its size is not 0, and a seal over all. */
gs_status seal_write(int descriptor, uint32_t version, const void *context, size_t context_size,
                     gs_error *error);

/* Checks all but the context model, which a search must not pay for, and says where that is. */
gs_status seal_check(int descriptor, uint64_t file_size, sealed_context *context, gs_error *error);

/* Checks the sum over all, which seal_check leaves out where there is a context model. */
gs_status seal_check_whole(int descriptor, uint64_t file_size, gs_error *error);

uint64_t seal_sum(const void *bytes, size_t size);

/* Whether the file is, or before some damage was, an index. */
bool seal_recognises(int descriptor, uint64_t file_size);

#endif
