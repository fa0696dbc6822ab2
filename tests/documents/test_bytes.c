/* Random documents in every syntax and encoding: no byte outside a finding changes. */
#include <stdio.h>

#include "common/base/vec.h"
#include "tests/documents/samples.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

TestSuite(bytes, .init = scratch_enter, .fini = scratch_leave);

static void append(char_vec *text, const char *more) {
    cr_assert(chars_append(text, more, strlen(more)));
}

/* A notebook and a catalogue hold their text in strings. */
static void append_quoted(char_vec *file, const char *text) {
    static const char signs[] = "\n\r\"\\";
    for (; *text != '\0'; text++) {
        const char *const sign = strchr(signs, *text);
        append(file,
               sign != NULL ? (char[]){'\\', "nr\"\\"[sign - signs], '\0'} : (char[]){*text, '\0'});
    }
}

static void write_as(gs_syntax syntax, const char *text) {
    char_vec file = {0};
    if (syntax == GS_SYNTAX_NOTEBOOK) {
        append(&file, "{\"cells\": [{\"cell_type\": \"markdown\", \"source\": \"");
        append_quoted(&file, text);
        append(&file, "\"},\n{\"cell_type\": \"code\", \"source\": \"");
        append_quoted(&file, text);
        append(&file, "\"}]}\n");
    } else if (syntax == GS_SYNTAX_PO) {
        append(&file, "msgid \"\"\nmsgstr \"Language: en\"\nmsgid \"a frend\"\nmsgstr \"");
        append_quoted(&file, text);
        append(&file, "\"\n");
    } else if (syntax == GS_SYNTAX_MAN) {
        append(&file, ".TH A 1\n");
        append(&file, text);
    }
    write_file("text", file.count > 0 ? file.items : text);
    vec_free(&file);
}

static void write_random_text(dice *random, gs_syntax syntax) {
    static const char *const words[] = {
        "the ",          "a frend ", "teh ", "we recieve it ", "café ", "cafe ", "alot ", "dont ",
        "neces-\nsary ", "\n",       "\r\n", "\n\n",           "// ",   "# ",    "\n-- ", "\n% ",
        "\n; ",          "\n! "};
    static const char *const signs[] = {"`",   "*",     "[", "](x) ", "<b>", "</b>",   "<i title='",
                                        "'> ", "&amp;", "$", "{",     "} ",  "\\emph", "\"",
                                        "/* ", "*/",    "%", "\r",    "é"};
    char_vec text = {0};
    for (size_t left = 400; left > 0; left--) {
        const char *const next = roll(random, 6) > 0 ? words[roll(random, COUNT_OF(words))]
                                                     : signs[roll(random, COUNT_OF(signs))];
        cr_assert(chars_append(&text, next, strlen(next)));
    }
    write_as(syntax, text.items);
    vec_free(&text);
}

static char_vec bytes_of(const char *path) {
    char_vec bytes = {0};
    size_t length = 0;
    const char *const read = read_file(path, &length);
    cr_assert(chars_append(&bytes, read, length));
    return bytes;
}

/* Whether the new bytes are the old ones with something else, no much longer, for some findings. */
static bool differs_only_in(const char *findings, const char_vec *old, size_t from,
                            const char_vec *new, size_t at) {
    const char *const next = strstr(findings, "\"offset\":");
    char *rest = NULL;
    const size_t offset =
        next != NULL ? strtoul(next + strlen("\"offset\":"), &rest, 10) : old->count;
    if (at + offset - from > new->count ||
        memcmp(old->items + from, new->items + at, offset - from) != 0)
        return false;
    at += offset - from;
    if (next == NULL)
        return at == new->count;
    const size_t length = strtoul(rest + strlen(",\"length\":"), NULL, 10);
    if (at + length <= new->count && memcmp(old->items + offset, new->items + at, length) == 0 &&
        differs_only_in(rest, old, offset + length, new, at + length))
        return true;
    for (size_t added = length - MIN(length, 4); added <= length + 16; added++)
        if ((added != length || at + length > new->count ||
             memcmp(old->items + offset, new->items + at, length) != 0) &&
            differs_only_in(rest, old, offset + length, new, at + added))
            return true;
    return false;
}

/* Gives whether anything changed. */
static bool check_random_file(sample_file sample, size_t seed, bool is_eager) {
    static const char *const encodings[] = {"UTF-8",  "UTF-16", "UTF-16BE", "UTF-32",
                                            "CP1252", "CP850",  "EUC-JP",   "ISO-2022-JP-2"};
    dice random = {seed + 1, LETTERS_FEW};
    write_random_text(&random, sample.syntax);
    const char *const encoding = encodings[seed % COUNT_OF(encodings)];
    const outcome got = shell(
        "set -e; g='gspell -d en.gidx --syntax %s --encoding %s'; f='--fix --strings %s'; n=%s\n"
        "iconv -f UTF-8 -t %s text > old; cp old $n; $g $f $n > new; $g $f --write $n; cmp new $n\n"
        "cp old $n; $g $f --diff $n > diff || patch -s --binary -p0 < diff; cmp new $n\n"
        "cp old $n; $g --json $n || true",
        gs_syntax_name(sample.syntax), encoding, is_eager ? "--eager" : "", sample.name, encoding);
    char_vec old = bytes_of("old");
    char_vec new = bytes_of("new");
    cr_expect(got.status == 0 && differs_only_in(got.out, &old, 0, &new, 0),
              "seed %zu, %s, %s: %.500s", seed, sample.name, encoding,
              got.status != 0 ? got.err : "");
    const bool is_changed = old.count != new.count;
    vec_free(&old);
    vec_free(&new);
    return is_changed;
}

Test(bytes, outside_the_findings_none_changes) {
    expect_output("printf '%s\\n' the a friend we receive it café lot \"don't\" necessary | gidx "
                  "build -d en.gidx -",
                  0, "");
    size_t seed = 0;
    size_t languages_changed = 0;
    for (size_t number = 0; sample_file_at(number).syntax != GS_SYNTAX_AUTO; number++) {
        const sample_file sample = sample_file_at(number);
        const bool is_row = syntax_row_at(number) != NULL;
        size_t changed = 0;
        for (size_t round = 0; round < (is_row ? 4 : 1); round++)
            changed += check_random_file(sample, seed++, round % 2 == 1);
        cr_expect(changed > 0 || !is_row, "%s is never changed", sample.name);
        languages_changed += is_row ? 0 : changed;
    }
    cr_assert_gt(languages_changed, 20);
}

Test(bytes, offsets_count_those_of_the_file) {
    expect_output(
        "echo '😊 é frend' | iconv -f UTF-8 -t UTF-16 | gspell --json | grep -o '\"offset.*'", 0,
        "\"offset\":12,\"length\":10,\"kind\":\"unknown\"}\n");
    expect_output("{ yes 'a line' | head -n 700000; echo a frend; } | gspell --json | grep -oE "
                  "'\"(line|offset)\":[0-9]+' | xargs",
                  0, "line:700001 offset:4900002\n");
}

Test(bytes, a_correction_is_written_only_in_the_files_own_encoding) {
    write_file("words", "the\nStraße\nschön\n");
    expect_output("gidx build words; for how in '' --encoding=latin1 --encoding=KOI8-R; do\n"
                  "printf 'teh Strasse \\366\\n' > text; gspell --fix --eager --write $how text; "
                  "cat text; done",
                  0, "the Strasse \366\nthe Stra\337e \366\nthe Strasse \366\n");
}
