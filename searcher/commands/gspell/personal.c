#include "searcher/commands/gspell/personal.h"

#include <stdio.h>

#include "common/base/strings.h"
#include "common/os/folders.h"
#include "searcher/commands/gspell/word_file.h"

gs_status personal_read_named(gspell_settings *settings, gs_error *error) {
    const gspell_mode mode = settings->mode;
    for (size_t i = 0; i < settings->personal_paths.count; i++)
        TRY(word_file_read(settings->personal_paths.items[i], settings->shared.list.encoding,
                           mode == MODE_PROTOCOL || mode == MODE_LIST || mode == MODE_SERVER,
                           &settings->personal_words, error));
    return GS_OK;
}

static bool list_in(span folder, char path[PATH_SIZE]) {
    return snprintf(path, PATH_SIZE, "%.*s/" WORDS_FILE, (int)MIN(folder.length, PATH_SIZE),
                    folder.bytes) < PATH_SIZE;
}

static bool look_in(personal_words *words, span folder) {
    char path[PATH_SIZE];
    const file_info file = list_in(folder, path) ? path_info(path) : (file_info){0};
    if (file.kind != FILE_REGULAR)
        return true;
    const uint64_t traits[] = {file.device, file.number, file.size, file.written_at};
    for (size_t i = 0; i < COUNT_OF(traits); i++)
        words->version = (words->version + traits[i] + 1) * UINT64_C(0x9E3779B97F4A7C15);
    return chars_append(&words->lists, path, strlen(path) + 1);
}

/* A folder that does not exist yet, as for an editor's new file, is taken as it is written. */
static bool find_lists(personal_words *words) {
    char *const resolved = path_resolve(words->folder.items);
    const char *const home = home_folder();
    span folder = span_of(resolved != NULL ? resolved : words->folder.items);
    words->lists.count = words->version = 0;
    bool ok = true;
    for (const char *slash = folder.bytes + folder.length; ok && slash != NULL;
         slash = find_last_byte(folder.bytes, '/', folder.length)) {
        folder.length = (size_t)(slash - folder.bytes);
        ok = look_in(words, folder);
    }
    free(resolved);
    return ok && (home == NULL || look_in(words, span_of(home)));
}

gs_status personal_move_to(personal_words *words, const char *file, bool afresh, gs_error *error) {
    const char *const slash = file != NULL ? strrchr(file, '/') : NULL;
    const span folder = slash != NULL ? (span){file, MAX((size_t)(slash - file), 1)} : span_of(".");
    if (!afresh && span_compare(folder, (span){words->folder.items, words->folder.count}) == 0)
        return GS_OK;
    const uint64_t before = words->version;
    words->folder.count = 0;
    if (!chars_append(&words->folder, folder.bytes, folder.length) || !find_lists(words))
        return fail_memory(error);
    if (words->version == before)
        return GS_OK;
    words->changed = true;
    words->listed.count = 0;
    gs_status status = GS_OK;
    for (size_t at = 0; status == GS_OK && at < words->lists.count;
         at += strlen(words->lists.items + at) + 1)
        status = word_file_read(words->lists.items + at, words->settings->shared.list.encoding,
                                true, &words->listed, error);
    if (status != GS_OK) { /* so that no file is checked with half a list */
        words->folder.count = 0;
        words->version = UINT64_MAX;
    }
    return status;
}

gs_status personal_accept(personal_words *words, span word, gs_error *error) {
    return words_add(&words->accepted, word, error);
}

gs_status personal_save(const personal_words *words, span added, gs_error *error) {
    const gspell_settings *const settings = words->settings;
    const char *const home = home_folder();
    char path[PATH_SIZE];
    const size_t named = settings->personal_paths.count;
    if (named == 0 && (home == NULL || !list_in(span_of(home), path)))
        return fail(error, GS_ERROR_INPUT,
                    "there is no home folder to save words in; name a list with -p");
    return word_file_append(named > 0 ? settings->personal_paths.items[named - 1] : path,
                            settings->shared.list.encoding, added, error);
}

static gs_status index_words(const personal_words *words, gs_builder *builder, gs_index **index,
                             gs_error *error) {
    const char_vec *const lists[] = {&words->settings->personal_words, &words->listed};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        span word;
        for (span rest = {lists[i]->items, lists[i]->count}; words_take(&rest, &word); count++)
            TRY(gs_builder_add(builder, word.bytes, word.length, 1, error));
    }
    return count > 0 ? gs_builder_open(builder, NULL, index, error) : GS_OK;
}

gs_status personal_apply(personal_words *words, gs_speller *speller, bool is_new, gs_error *error) {
    words->accepted_given = is_new ? 0 : words->accepted_given;
    while (words->accepted_given < words->accepted.count) {
        span word = {words->accepted.items + words->accepted_given, 0};
        word.length = strcspn(word.bytes, "\n");
        words->accepted_given += word.length + 1;
        TRY(gs_speller_accept(speller, word.bytes, word.length, error));
    }
    if (!words->changed && !is_new)
        return GS_OK;
    gs_builder *builder = NULL;
    gs_index *newer = NULL;
    TRY(gs_builder_new(&builder, error));
    const gs_status status = index_words(words, builder, &newer, error);
    gs_builder_free(builder);
    TRY(status);
    gs_speller_set_personal(speller, newer);
    gs_index_close(words->index);
    words->index = newer;
    words->changed = false;
    return GS_OK;
}

void personal_free(personal_words *words) {
    gs_index_close(words->index);
    vec_free(&words->folder);
    vec_free(&words->lists);
    vec_free(&words->listed);
    vec_free(&words->accepted);
}
