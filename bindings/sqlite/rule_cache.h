/* The rules that one connection has used lately, so that its statements and tables share them.
 * SQLite lets only one thread at a time into a connection. */
#ifndef GS_SQLITE_RULE_CACHE_H
#define GS_SQLITE_RULE_CACHE_H

#include "bindings/sqlite/file_version.h"

typedef struct rule_cache rule_cache;

/* The caller is its first holder. NULL when memory runs out. */
rule_cache *rule_cache_new(void);
rule_cache *rule_cache_hold(rule_cache *cache);
void rule_cache_release(void *cache);

typedef struct {
    const char *source; /* as a user names rules; NULL for the stored ones */
    const char *stored; /* the index's rules; NULL where there is no index */
    bool swap;
} rule_request;

typedef struct {
    gs_rules *rules;
    file_version file; /* of no file unless the rules came from one */
} loaded_rules;

/* Loads them unless they are there and their file is unchanged. They live until the next call. */
gs_status rule_cache_get(rule_cache *cache, rule_request wanted, const loaded_rules **found,
                         gs_error *error);

/* The file that a source would name. Standard input is the host program's. */
const char *rule_file_path(const char *source);

#endif
