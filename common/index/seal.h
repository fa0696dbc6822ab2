/* The seal that follows the LMDB file. LMDB trusts its bytes, so they are checked before it sees
 * them. Messages from here do not name the file. */
#ifndef GS_INDEX_SEAL_H
#define GS_INDEX_SEAL_H

#include "gsearch.h"

/* Appends a seal over the file's present contents. */
gs_status seal_write(int descriptor, uint32_t version, gs_error *error);

gs_status seal_check(int descriptor, uint64_t file_size, gs_error *error);

/* Whether the file is, or before some damage was, an index. */
bool seal_recognises(int descriptor, uint64_t file_size);

#endif
