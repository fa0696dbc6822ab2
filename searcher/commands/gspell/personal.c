#include "searcher/commands/gspell/personal.h"

#include <errno.h>
#include <stdio.h>

#include "common/base/strings.h"
#include "common/os/folders.h"
#include "searcher/commands/gspell/selection/git.h"

gs_status personal_read_named(gspell_settings *settings, gs_error *error) {
    const gspell_mode mode = settings->mode;
    for (size_t i = 0; i < settings->personal_paths.count; i++) {
        const size_t replacements = settings->personal.replacements.count;
        TRY(word_file_read(settings->personal_paths.items[i], settings->shared.list.encoding,
                           mode == MODE_PROTOCOL || mode == MODE_LIST || mode == MODE_SERVER ||
                               settings->interactive,
                           &settings->personal, error));
        if (settings->personal.replacements.count == replacements) /* or it may be codespell's */
            settings->saving_path = settings->personal_paths.items[i];
    }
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

static bool find_lists(personal_words *words) {
    char *const resolved = path_resolve_as_far_as_it_exists(words->folder.items);
    if (resolved == NULL && errno == ENOMEM)
        return false;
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
    if (!afresh && !words->has_saved &&
        span_compare(folder, (span){words->folder.items, words->folder.count}) == 0)
        return GS_OK;
    const uint64_t before = words->version;
    words->has_saved = false;
    words->folder.count = 0;
    if (!chars_append(&words->folder, folder.bytes, folder.length) || !find_lists(words))
        return fail_memory(error);
    if (words->version == before)
        return GS_OK;
    words->changed = true;
    words->has_new_replacements |= words->listed.replacements.count > 0;
    list_contents_clear(&words->listed);
    gs_status status = GS_OK;
    for (size_t at = 0; status == GS_OK && at < words->lists.count;
         at += strlen(words->lists.items + at) + 1) {
        words->language_list = words->listed.language[0] == '\0' ? at : words->language_list;
        status = word_file_read(words->lists.items + at, words->settings->shared.list.encoding,
                                true, &words->listed, error);
    }
    words->has_new_replacements |= words->listed.replacements.count > 0;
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
    if (settings->saving_path == NULL && (home == NULL || !list_in(span_of(home), path)))
        return fail(error, GS_ERROR_INPUT,
                    "there is no home folder to save words in; name a list with -p");
    return word_file_append(settings->saving_path != NULL ? settings->saving_path : path,
                            settings->shared.list.encoding, added, error);
}

static gs_status save_below(const personal_words *words, span top, span line, gs_error *error) {
    const char *const encoding = words->settings->shared.list.encoding;
    char path[PATH_SIZE];
    if (words->lists.count > 0 && path_below(top.bytes, top.length, words->lists.items) != NULL)
        return word_file_append(words->lists.items, encoding, line, error);
    return top.length > 0 && list_in(top, path) ? word_file_append(path, encoding, line, error)
                                                : personal_save(words, line, error);
}

static gs_status save_in_repository(const personal_words *words, span line, gs_error *error) {
    char *const folder = path_resolve(words->folder.items);
    char *const here = folder != NULL ? path_resolve(".") : NULL;
    span top = {folder, here != NULL ? git_top_length(folder) : 0};
    if (here != NULL && folder[top.length] == '\0' && git_top_length(here) == strlen(here) &&
        path_below(here, strlen(here), folder) != NULL)
        top = span_of(here);
    const gs_status status =
        here != NULL ? save_below(words, top, line, error)
                     : fail_errno(error, "%s: cannot save a word there", words->folder.items);
    free(folder);
    free(here);
    return status;
}

gs_status personal_keep(personal_words *words, const char *top, span word, gs_error *error) {
    char_vec text = {0};
    gs_status status = words_add(&text, word, error);
    const span line = {text.items, text.count};
    const bool is_named = words->settings->saving_path != NULL;
    if (status == GS_OK)
        status = is_named      ? personal_save(words, line, error)
                 : top != NULL ? save_below(words, span_of(top), line, error)
                               : save_in_repository(words, line, error);
    vec_free(&text);
    TRY(status);
    words->has_saved = true;
    return is_named ? personal_accept(words, word, error)
                    : GS_OK; /* those of -p are read only once */
}

static gs_status index_words(const personal_words *words, gs_builder *builder, gs_index **index,
                             gs_error *error) {
    const char_vec *const lists[] = {&words->settings->personal.words, &words->listed.words};
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        span word;
        for (span rest = {lists[i]->items, lists[i]->count}; words_take(&rest, &word); count++)
            TRY(gs_builder_add(builder, word.bytes, word.length, 1, error));
    }
    return count > 0 ? gs_builder_open(builder, NULL, index, error) : GS_OK;
}

static gs_status give_replacements(const personal_words *words, gs_speller *speller,
                                   gs_error *error) {
    const char_vec *const named = &words->settings->personal.replacements;
    const char_vec *const listed = &words->listed.replacements;
    char_vec all = {0};
    const gs_status status = chars_append(&all, named->items, named->count) &&
                                     chars_append(&all, listed->items, listed->count)
                                 ? gs_speller_set_replacements(speller, all.items, all.count, error)
                                 : fail_memory(error);
    vec_free(&all);
    return status;
}

gs_status personal_apply(personal_words *words, gs_speller *speller, bool is_new, gs_error *error) {
    words->accepted_given = is_new ? 0 : words->accepted_given;
    while (words->accepted_given < words->accepted.count) {
        span word = {words->accepted.items + words->accepted_given, 0};
        word.length = strcspn(word.bytes, "\n");
        words->accepted_given += word.length + 1;
        TRY(gs_speller_accept(speller, word.bytes, word.length, error));
    }
    if (is_new || words->has_new_replacements)
        TRY(give_replacements(words, speller, error));
    words->has_new_replacements = false;
    if (is_new)
        gs_speller_set_personal(speller, words->index);
    if (!words->changed)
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
    list_contents_clear(&words->listed);
    vec_free(&words->accepted);
}
