#include "bindings/sqlite/rule_cache.h"

#include <stdlib.h>
#include <string.h>

#include "bindings/sqlite/arguments.h"
#include "common/rules/choice.h"

/* Past either, those that were used longest ago go. The latest stays, however large it is. */
enum { MOST_SETS = 256, MOST_TEXT_BYTES = 4 << 20 };

typedef struct {
    const char *text; /* a name, or the lines themselves */
    size_t length;
    bool is_name;
    bool swap;
} rule_key;

typedef struct cached_rules {
    struct cached_rules *older;
    rule_key key;
    loaded_rules loaded;
    size_t bytes; /* of the rules' text, which their tables grow with */
    char key_text[];
} cached_rules;

struct rule_cache {
    size_t holders;
    cached_rules *latest;
};

rule_cache *rule_cache_new(void) {
    rule_cache *const cache = calloc(1, sizeof *cache);
    return cache != NULL ? rule_cache_hold(cache) : NULL;
}

rule_cache *rule_cache_hold(rule_cache *cache) {
    cache->holders++;
    return cache;
}

static void drop(cached_rules **link) {
    cached_rules *const dropped = *link;
    *link = dropped->older;
    gs_rules_free(dropped->loaded.rules);
    free(dropped);
}

void rule_cache_release(void *cache) {
    rule_cache *const held = cache;
    if (--held->holders > 0)
        return;
    while (held->latest != NULL)
        drop(&held->latest);
    free(held);
}

const char *rule_file_path(const char *source) {
    return strcmp(source, "-") == 0 ? "./-" : source;
}

static rule_key key_of(rule_request wanted) {
    const unsigned takes = TAKES_LINES | (wanted.stored != NULL ? TAKES_STORED : 0);
    const char *const stored = wanted.stored != NULL ? wanted.stored : "";
    const rule_source_kind kind =
        wanted.source == NULL ? RULES_STORED : rule_source_kind_of(wanted.source, takes);
    const char *const text = kind == RULES_STORED ? stored
                             : kind == RULES_NONE ? ""
                                                  : rule_file_path(wanted.source);
    return (rule_key){text, strlen(text),
                      kind == RULES_NAMED || (kind == RULES_LINES && path_exists(text)),
                      wanted.swap};
}

static bool is_same_key(const rule_key *one, const rule_key *other) {
    return one->length == other->length && one->is_name == other->is_name &&
           one->swap == other->swap && memcmp(one->text, other->text, one->length) == 0;
}

static gs_status load(const rule_key *key, loaded_rules *made, gs_error *error) {
    if (!key->is_name)
        return rules_choose(&key->text, 1, "", key->swap, &made->rules, error);
    made->file = file_version_of(key->text);
    if (gs_rules_new(&made->rules, error) != GS_OK ||
        gs_rules_load(made->rules, key->text, NULL, error) != GS_OK)
        return error->status;
    if (!key->swap)
        return GS_OK;
    gs_rules *const named = made->rules;
    const char *const lines = gs_rules_text(named);
    const gs_status status = rules_choose(&lines, 1, "", true, &made->rules, error);
    gs_rules_free(named);
    return status;
}

static void drop_oldest(rule_cache *cache) {
    size_t sets = 1;
    size_t bytes = cache->latest->bytes;
    cached_rules **link = &cache->latest->older;
    while (*link != NULL && ++sets <= MOST_SETS && (bytes += (*link)->bytes) <= MOST_TEXT_BYTES)
        link = &(*link)->older;
    while (*link != NULL)
        drop(link);
}

static gs_status add_latest(rule_cache *cache, const rule_key *key, gs_error *error) {
    cached_rules *const made = calloc(1, sizeof *made + key->length + 1);
    if (made == NULL)
        return refuse(error, GS_ERROR_MEMORY, "out of memory");
    made->older = cache->latest;
    made->key = *key;
    made->key.text = memcpy(made->key_text, key->text, key->length);
    cache->latest = made;
    const gs_status status = load(key, &made->loaded, error);
    if (status != GS_OK) {
        drop(&cache->latest);
        return status;
    }
    made->bytes = strlen(gs_rules_text(made->loaded.rules));
    drop_oldest(cache);
    return GS_OK;
}

/* Makes them the latest, if they are there and still hold. */
static bool recall(rule_cache *cache, const rule_key *key) {
    cached_rules **link = &cache->latest;
    while (*link != NULL && !is_same_key(&(*link)->key, key))
        link = &(*link)->older;
    cached_rules *const found = *link;
    if (found == NULL)
        return false;
    if (key->is_name && file_has_changed(&found->loaded.file, key->text)) {
        drop(link);
        return false;
    }
    *link = found->older;
    found->older = cache->latest;
    cache->latest = found;
    return true;
}

gs_status rule_cache_get(rule_cache *cache, rule_request wanted, const loaded_rules **found,
                         gs_error *error) {
    const rule_key key = key_of(wanted);
    const gs_status status = recall(cache, &key) ? GS_OK : add_latest(cache, &key, error);
    *found = status == GS_OK ? &cache->latest->loaded : NULL;
    return status;
}
