#include "searcher/commands/gspell/word_file.h"

#include <errno.h>
#include <stdio.h>

#include "common/base/limits.h"
#include "common/os/files.h"
#include "common/text/replacement_line.h"
#include "common/text/word_table.h"
#include "searcher/commands/gspell/encoder.h"

#define ASPELL_HEADER "personal_ws-1.1 "

enum { NAME_BYTES = 64 };

typedef struct {
    list_contents *lists;
    bool has_open_line;
    encoder coder;
} word_file;

gs_status words_add(char_vec *words, span word, gs_error *error) {
    word = span_trim(word);
    u32_vec letters = {0};
    const gs_status status = word_to_letters(word, MAX_WORD_LETTERS, "an entry", &letters, error);
    vec_free(&letters);
    TRY(status);
    return word.length == 0 ||
                   (chars_append(words, word.bytes, word.length) && chars_append(words, "\n", 1))
               ? GS_OK
               : fail_memory(error);
}

bool words_take(span *words, span *word) {
    const char *const end = words->length > 0 ? memchr(words->bytes, '\n', words->length) : NULL;
    if (end == NULL)
        return false;
    *word = (span){words->bytes, (size_t)(end - words->bytes)};
    *words = span_from(*words, word->length + 1);
    return true;
}

static gs_status add_replacement(char_vec *replacements, span text, gs_error *error) {
    TRY(replacement_line_read(text, &(replacement_line){0}, error));
    return chars_append(replacements, text.bytes, text.length) &&
                   chars_append(replacements, "\n", 1)
               ? GS_OK
               : fail_memory(error);
}

/* `gidx dump` puts a tab and a count after the word. */
static gs_status take_line(void *context, const text_line *line, gs_error *error) {
    word_file *const file = context;
    file->has_open_line =
        line->text.bytes + line->text.length == line->whole.bytes + line->whole.length;
    span word = span_trim(line->text);
    if (line->number == 1 && span_starts_with(word, span_of(ASPELL_HEADER)))
        return GS_OK;
    char language[LANGUAGE_NAMES_SIZE];
    if (find_language_mark(word, language)) {
        if (file->lists->language[0] == '\0')
            memcpy(file->lists->language, language, sizeof language);
        return GS_OK;
    }
    if (span_starts_with(word, span_of("gspell:")))
        return fail(error, GS_ERROR_INPUT,
                    "a list takes only one mark, as in gspell:language en_GB");
    word = line_without_comment(word);
    if (is_replacement_line(word))
        return add_replacement(&file->lists->replacements, word, error);
    const char *const tab = word.length > 0 ? memchr(word.bytes, '\t', word.length) : NULL;
    word.length = tab != NULL ? (size_t)(tab - word.bytes) : word.length;
    return words_add(&file->lists->words, word, error);
}

/* Its header ends in the language, a count and perhaps the encoding. */
static const char *encoding_of(const char *path, const char *otherwise, char name[NAME_BYTES]) {
    const int file = path_info(path).kind == FILE_REGULAR ? file_open(path) : NO_FILE;
    char line[4 * NAME_BYTES] = "";
    const bool has_header = file != NO_FILE &&
                            file_read_some(file, line, &(size_t){sizeof line - 1}) &&
                            strncmp(line, ASPELL_HEADER, strlen(ASPELL_HEADER)) == 0;
    file_close(file);
    line[strcspn(line, "\n")] = '\0';
    if (!has_header)
        return otherwise;
    return sscanf(line, "%*s %*s %*s %63s", name) == 1 ? name
           : otherwise != NULL                         ? otherwise
                                                       : "ISO-8859-1";
}

static gs_status read_file(const char *path, const char *encoding, bool may_be_missing,
                           word_file *file, gs_error *error) {
    if (may_be_missing && strcmp(path, "-") != 0 && !path_exists(path) && errno == ENOENT)
        return GS_OK;
    char name[NAME_BYTES];
    reader *input = NULL;
    TRY(reader_open(path, encoding_of(path, encoding, name), &input, error));
    gs_status status = reader_each(input, take_line, file, error);
    if (status == GS_OK)
        status = encoder_open(&file->coder, reader_encoding(input), error);
    reader_close(input);
    return status;
}

gs_status word_file_read(const char *path, const char *encoding, bool may_be_missing,
                         list_contents *lists, gs_error *error) {
    word_file file = {.lists = lists};
    const gs_status status = read_file(path, encoding, may_be_missing, &file, error);
    encoder_close(&file.coder);
    return status;
}

void list_contents_clear(list_contents *lists) {
    vec_free(&lists->words);
    vec_free(&lists->replacements);
    lists->language[0] = '\0';
}

static gs_status append_bytes(const char *path, const output *bytes, gs_error *error) {
    if (bytes->out_of_memory)
        return fail_memory(error);
    return path_append(path, bytes->text.items, bytes->text.count)
               ? GS_OK
               : fail_errno(error, "%s: cannot save the personal list", path);
}

/* Returns false when memory runs out. */
static bool meet_word(word_table *met, span word, bool *is_new) {
    const size_t before = word_table_count(met);
    uint32_t number = 0;
    const bool ok = word_table_add(met, word, &number);
    *is_new = number == before;
    return ok;
}

static gs_status put_new_words(const char *path, word_file *file, span words, word_table *met,
                               output *bytes, gs_error *error) {
    bool is_new = false;
    for (span word, rest = {file->lists->words.items, file->lists->words.count};
         words_take(&rest, &word);)
        if (!meet_word(met, word, &is_new))
            return fail_memory(error);
    for (span word; words_take(&words, &word);) {
        if (!meet_word(met, word, &is_new))
            return fail_memory(error);
        if (!is_new)
            continue;
        if (!put_encoded(bytes, &file->coder, span_of(file->has_open_line ? "\n" : "")) ||
            !put_encoded(bytes, &file->coder, (span){word.bytes, word.length + 1}))
            return fail(error, GS_ERROR_INPUT,
                        "%s: its encoding lacks a letter of a new word; save it as UTF-8", path);
        file->has_open_line = false;
    }
    return bytes->text.count > 0 || bytes->out_of_memory ? append_bytes(path, bytes, error) : GS_OK;
}

gs_status word_file_append(const char *path, const char *encoding, span words, gs_error *error) {
    list_contents listed = {0};
    word_table met = {0};
    output bytes = {0};
    word_file file = {.lists = &listed};
    gs_status status = read_file(path, encoding, true, &file, error);
    if (status == GS_OK)
        status = put_new_words(path, &file, words, &met, &bytes, error);
    encoder_close(&file.coder);
    list_contents_clear(&listed);
    word_table_free(&met);
    vec_free(&bytes.text);
    return status;
}
