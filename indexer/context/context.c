#include "indexer/context/context.h"

#include "common/base/strings.h"
#include "indexer/context/kneser_ney.h"
#include "indexer/context/pack.h"

#define BYTES(literal)                                                                             \
    { literal, sizeof(literal) - 1 }

/* Files that would otherwise be taken for text. */
static gs_status refuse_other_kinds(span start, gs_error *error) {
    static const struct {
        size_t offset;
        span magic;
        const char *what;
    } kinds[] = {
        {0, BYTES("mmap lm http"),
         "a binary KenLM model; give the ARPA file that it was made from"},
        {0, BYTES("SRILM_BINARY"), "a binary SRILM model; write it as ARPA with `ngram -write-lm`"},
        {4, BYTES("Darpa Trigram LM"),
         "a Sphinx DMP model; make a .lm.bin of it with `sphinx_lm_convert`"},
        {0, BYTES("blmt "), "a binary IRSTLM model; write it as ARPA with `compile-lm --text=yes`"},
        {0, BYTES("Qblmt "),
         "a binary IRSTLM model; write it as ARPA with `compile-lm --text=yes`"},
        {0, BYTES("iARPA"), "an IRSTLM iARPA model; write it as ARPA with `compile-lm --text=yes`"},
        {0, BYTES("qARPA"), "a quantised IRSTLM model; give the ARPA file that it was made from"},
        {0, BYTES("\xD6\xFD\xB2\x7E"),
         "an OpenFst model; write it as ARPA with `ngramprint --ARPA`"},
        {0,
         BYTES("\xFD"
               "7zXZ"),
         "an xz file; unpack it first"},
        {4, BYTES("1AY&SY"), "a bzip2 file; unpack it first"},
        {0, BYTES("\x28\xB5\x2F\xFD"), "a zstd file; unpack it first"},
        {0, BYTES("\x1F\x8B"), "gzipped twice; unpack it first"},
        {0, BYTES("PK\x03\x04"), "a zip file or an office document; unpack it, or save it as text"},
        {257, BYTES("ustar\0"), "a tar file; unpack it first"},
        {257, BYTES("ustar  \0"), "a tar file; unpack it first"},
        {0, BYTES("%PDF-"), "a PDF file; save it as text"},
        {0, BYTES("version https://git-lfs"),
         "only a Git LFS pointer; fetch the file with `git lfs pull`"},
        {16, BYTES("\xDE\xC0\xEF\xBE"), "an index; give the file that its model came from"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (start.length > kinds[i].offset &&
            span_starts_with(span_from(start, kinds[i].offset), kinds[i].magic))
            return fail(error, GS_ERROR_INPUT, "this is %s", kinds[i].what);
    return GS_OK;
}

static bool has_line(span text, const char *line) {
    for (const char *at = text.bytes;
         (at = find_bytes(at, (size_t)(text.bytes + text.length - at), line, strlen(line))) != NULL;
         at++) {
        const char *start = at;
        while (start > text.bytes && (start[-1] == ' ' || start[-1] == '\t'))
            start--;
        if (start == text.bytes || start[-1] == '\n' || start[-1] == '\r' || start[-1] == '\xBF')
            return true;
    }
    return false;
}

static bool is_named_arpa(const char *name) {
    const char *const ending = strstr(name, ".arpa");
    return ending != NULL && (strcmp(ending, ".arpa") == 0 || strcmp(ending, ".arpa.gz") == 0);
}

static gs_status look_at_text(context_input *input, bool *is_arpa, gs_error *error) {
    TRY(reader_open_source(input->name, stream_read, input->stream, input->options->encoding,
                           &input->lines, error));
    span start;
    TRY(reader_peek(input->lines, &start, error));
    size_t controls = 0;
    size_t nuls = 0;
    for (size_t at = 0; at < start.length; at++) {
        controls += (unsigned char)start.bytes[at] < '\t' && start.bytes[at] != '\0';
        nuls += start.bytes[at] == '\0';
    }
    if (nuls > 0 && (controls > 0 || 3 * nuls > 2 * start.length))
        return fail(
            error, GS_ERROR_INPUT,
            "%s: this is a binary file, but neither a Sphinx .lm.bin nor gzipped text or ARPA",
            input->name);
    *is_arpa = has_line(start, "\\data\\") || has_line(start, "\\1-grams:") ||
               has_line(start, "\\2-grams:") || has_line(start, "\\3-grams:") ||
               has_line(start, "ngram 1=") || is_named_arpa(input->name);
    return GS_OK;
}

static gs_status read_model(context_source *source, const context_input *input, gs_error *error) {
    word_table words = {0};
    gram_lists grams = {0};
    const model_audience audience = {input->options->progress, input->options->context};
    gs_status status =
        (input->lines != NULL ? arpa_read : sphinx_read)(input, &words, &grams, error);
    if (status == GS_OK)
        status = located(grams_pack(&grams, &words, &audience, &source->model, error), error,
                         input->name, 0);
    if (status != GS_OK)
        vec_free(&source->model);
    gram_lists_free(&grams);
    word_table_free(&words);
    return status;
}

static gs_status read_text(context_source *source, const context_input *input, gs_error *error) {
    const size_t words = source->words.ends.count;
    const size_t tokens = source->tokens.count;
    const gs_status status = corpus_read(input, &source->words, &source->tokens, error);
    if (status != GS_OK) {
        word_table_truncate(&source->words, words);
        source->tokens.count = tokens;
    }
    return status;
}

static gs_status read_any(context_source *source, const char *path, context_input *input,
                          gs_error *error) {
    TRY(located(stream_open(path, &input->stream, error), error, input->name, 0));
    const span start = stream_start(input->stream);
    TRY(located(refuse_other_kinds(start, error), error, input->name, 0));
    /* Even if it is cut short inside that. */
    bool is_model = start.length >= strlen("Trie Lang") &&
                    span_starts_with(span_of(SPHINX_MAGIC),
                                     (span){start.bytes, MIN(start.length, strlen(SPHINX_MAGIC))});
    if (!is_model)
        TRY(look_at_text(input, &is_model, error));
    if (source->model.count > 0 || (is_model && source->tokens.count > 0))
        return fail(error, GS_ERROR_INPUT,
                    "%s: an index has one context model; give one model, or only texts",
                    input->name);
    return is_model ? read_model(source, input, error) : read_text(source, input, error);
}

gs_status context_read(context_source *source, const char *path, const gs_list_options *options,
                       gs_error *error) {
    context_input input = {.name = reader_name_of(path), .options = options};
    const gs_status status = read_any(source, path, &input, error);
    reader_close(input.lines);
    stream_close(input.stream);
    return status;
}

gs_status context_store(const context_source *source, const model_audience *audience,
                        gs_index *index, gs_error *error) {
    u8_vec bytes = {0};
    gram_lists grams = {0};
    gs_status status = GS_OK;
    if (source->tokens.count > 0)
        status = kneser_ney_learn(&source->tokens, source->words.ends.count, audience, &grams)
                     ? grams_pack(&grams, &source->words, audience, &bytes, error)
                     : fail_memory(error);
    else if (source->model.count > 0 && vec_resize(&bytes, source->model.count))
        memcpy(bytes.items, source->model.items, bytes.count);
    else if (source->model.count > 0)
        status = fail_memory(error);
    gram_lists_free(&grams);
    index->context = (index_part){bytes.items, bytes.count, bytes.items};
    return status;
}

void context_free(context_source *source) {
    vec_free(&source->model);
    word_table_free(&source->words);
    vec_free(&source->tokens);
}
