/* An entry is NAME-PLACE-CONTENT.gidx. The two hashes stand for where the dictionary lies, and for
 * its bytes, its model and this release. So an entry is never out of date: it is only no longer
 * asked for. */
#include "indexer/named/cache.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

#include "common/base/error.h"
#include "common/base/strings.h"
#include "common/os/folders.h"
#include "common/rules/rules.h"
#include "indexer/build/entries.h"
#include "indexer/write/publish.h"

enum { BLOCK_BYTES = 1 << 16, LONGEST_NAME = 60 };

typedef struct {
    const char *source;
    span name; /* without folder and ending */
    const gs_open_options *options;
    char *folder; /* NULL without a home */
    char *path;
    size_t shared_length; /* of its file name, with those of the dictionary's other entries */
} cache_entry;

static bool hash_file(const char *path, char *block, uint64_t *hash) {
    const int descriptor = file_open_at_once(path);
    bool ok = descriptor != NO_FILE && descriptor_info(descriptor).kind == FILE_REGULAR;
    for (size_t size = BLOCK_BYTES;
         ok && (ok = file_read_some(descriptor, block, &size)) && size > 0; size = BLOCK_BYTES)
        *hash = XXH3_64bits_withSeed(block, size, *hash);
    file_close(descriptor);
    return ok;
}

static bool is_english(span name) {
    return name.length >= 2 && starts_alike(name.bytes, "en", 2) &&
           (name.length == 2 || strchr("-_", name.bytes[2]) != NULL);
}

/* Gives NULL unless the dictionary gets a model. That is large, so its size and time stand for its
 * bytes. */
static const char *find_model(span name, uint64_t *hash) {
    static const char *const places[] = {"/usr/share/pocketsphinx/model/en-us/en-us.lm.bin",
                                         "/usr/local/share/pocketsphinx/model/en-us/en-us.lm.bin"};
    const char *const chosen = getenv("GSEARCH_ENGLISH_CONTEXT");
    for (size_t i = 0; is_english(name) && i < COUNT_OF(places); i++) {
        const char *const path = chosen != NULL ? chosen : places[i];
        if (path[0] == '\0' || (chosen == NULL && !path_is_readable(path)))
            continue;
        const file_info file = path_info(path);
        const uint64_t marks[] = {file.size, file.written_at};
        *hash = XXH3_64bits_withSeed(marks, sizeof marks, XXH3_64bits(path, strlen(path)));
        return path;
    }
    return NULL;
}

/* 0 if they cannot be read, which the build will then report. */
static uint64_t hash_sources(const cache_entry *entry) {
    const char *const source = entry->source;
    uint64_t model = 0;
    (void)find_model(entry->name, &model);
    const size_t length = strlen(source);
    uint64_t hash = XXH3_64bits_withSeed(GS_VERSION, strlen(GS_VERSION), FORMAT_VERSION + model);
    char *const block = malloc(BLOCK_BYTES + length + 1);
    if (block == NULL)
        return 0;
    char *const affixes = memcpy(block + BLOCK_BYTES, source, length + 1);
    memcpy(affixes + length - strlen("aff"), source[length - 1] == 'C' ? "AFF" : "aff",
           sizeof "aff");
    const bool is_read = hash_file(source, block, &hash) && hash_file(affixes, block, &hash);
    free(block);
    return is_read ? hash | 1 : 0;
}

static bool name_entry(cache_entry *entry, uint64_t content) {
    const char *const chosen = getenv("XDG_CACHE_HOME");
    const bool is_chosen = chosen != NULL && chosen[0] == '/';
    const char *const base = is_chosen ? chosen : home_folder();
    char *const place = path_resolve(entry->source);
    const int name_length = (int)MIN(entry->name.length, LONGEST_NAME);
    if (content != 0 && place != NULL && base != NULL)
        entry->folder = string_format("%s%s/gsearch", base, is_chosen ? "" : "/.cache");
    if (entry->folder != NULL)
        entry->path = string_format("%s/%.*s-%08x-%016llx.gidx", entry->folder, name_length,
                                    entry->name.bytes, (unsigned)XXH3_64bits(place, strlen(place)),
                                    (unsigned long long)content);
    entry->shared_length = (size_t)name_length + strlen("-01234567-");
    free(place);
    return entry->path != NULL;
}

/* The dictionary is of use even if its model is damaged. */
static gs_status add_model(const cache_entry *entry, gs_builder *builder,
                           const gs_list_options *list, gs_error *error) {
    const char *const path = find_model(entry->name, &(uint64_t){0});
    gs_error cause;
    const gs_status status =
        path != NULL ? gs_builder_read_context(builder, path, list, &cause) : GS_OK;
    if (status != GS_OK && status != GS_ERROR_MEMORY)
        send_note(entry->options->note, entry->options->context, entry->source, 0,
                  "built without a context model: %s", cause.message);
    return status == GS_ERROR_MEMORY ? fail_memory(error) : GS_OK;
}

static gs_status build(const cache_entry *entry, gs_builder *builder, gs_index **index,
                       gs_error *error) {
    gs_list_options list = GS_LIST_OPTIONS_INIT;
    list.format = GS_LIST_HUNSPELL;
    list.progress = entry->options->progress;
    list.context = entry->options->context;
    gs_build_options options = GS_BUILD_OPTIONS_INIT;
    options.progress = entry->options->progress;
    options.context = entry->options->context;
    if (options.progress != NULL)
        options.progress(options.context, "reading", 0, 0);
    TRY(gs_builder_read(builder, entry->source, &list, error));
    if (is_english(entry->name)) { /* in place of the affix file's hints */
        gs_rules_free(builder->rules);
        TRY(gs_rules_new(&builder->rules, error));
        TRY(gs_rules_add(builder->rules, gs_rule_set_text("en"), error));
    }
    TRY(add_model(entry, builder, &list, error));
    return gs_builder_open(builder, &options, index, error);
}

/* A program that has one of them open keeps it. */
static void remove_earlier_entries(const cache_entry *entry) {
    const char *const name = entry->path + strlen(entry->folder) + 1;
    folder_listing files = {0};
    (void)folder_list(entry->folder, &files);
    for (size_t i = 0; i < files.count; i++) {
        const char *const other = files.items[i].name;
        if (strncmp(other, name, entry->shared_length) != 0 ||
            strncmp(other, name, strlen(name)) == 0)
            continue;
        char *const path = string_format("%s/%s", entry->folder, other);
        if (path != NULL)
            (void)path_remove(path);
        free(path);
    }
    folder_listing_free(&files);
}

static void store(const cache_entry *entry, const gs_index *index) {
    gs_error cause = {GS_ERROR_SYSTEM, "neither XDG_CACHE_HOME nor HOME is set"};
    if (entry->path != NULL) {
        folders_make(entry->folder);
        remove_earlier_entries(entry);
    }
    if (entry->path == NULL || publish(index, entry->path, &cause) != GS_OK)
        send_note(entry->options->note, entry->options->context, entry->source, 0,
                  "built in memory, as it cannot be kept: %s", cause.message);
}

static gs_status open_or_build(cache_entry *entry, gs_index **index, gs_error *error) {
    const uint64_t content = hash_sources(entry);
    const gs_status cached =
        name_entry(entry, content) ? gs_index_open(entry->path, index, NULL) : GS_ERROR_SYSTEM;
    if (cached == GS_OK) {
        (*index)->is_cached = true;
        return GS_OK;
    }
    if (cached == GS_ERROR_INDEX)
        (void)path_remove(entry->path);
    gs_builder *builder = NULL;
    TRY(gs_builder_new(&builder, error));
    const gs_status status = build(entry, builder, index, error);
    gs_builder_free(builder);
    /* The sources may have changed meanwhile. */
    if (status == GS_OK && hash_sources(entry) == content)
        store(entry, *index);
    return status;
}

gs_status cache_open(const char *path, const gs_open_options *options, gs_index **index,
                     gs_error *error) {
    const char *const slash = strrchr(path, '/');
    const char *const name = slash != NULL ? slash + 1 : path;
    cache_entry entry = {path, {name, strlen(name) - strlen(".dic")}, options, NULL, NULL, 0};
    const gs_status status = open_or_build(&entry, index, error);
    free(entry.folder);
    free(entry.path);
    return status;
}
