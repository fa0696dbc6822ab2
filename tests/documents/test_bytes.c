/* Random documents in every syntax and encoding: no byte outside a finding changes. */
#include <stdio.h>

#include "common/base/vec.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

TestSuite(bytes, .init = scratch_enter, .fini = scratch_leave);

static void write_random_text(dice *random) {
    static const char *const words[] = {
        "the ",  "a frend ",      "teh ", "we recieve it ", "café ", "cafe ", "alot ",
        "dont ", "neces-\nsary ", "\n",   "\r\n",           "\n\n",  "// ",   "# "};
    static const char *const signs[] = {"`",   "*",     "[", "](x) ", "<b>", "</b>",   "<i title='",
                                        "'> ", "&amp;", "$", "{",     "} ",  "\\emph", "\"",
                                        "/* ", "*/",    "%", "\r",    "é"};
    char_vec text = {0};
    for (size_t left = 400; left > 0; left--) {
        const char *const next = roll(random, 6) > 0 ? words[roll(random, COUNT_OF(words))]
                                                     : signs[roll(random, COUNT_OF(signs))];
        cr_assert(chars_append(&text, next, strlen(next)));
    }
    write_file("text", text.items);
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

Test(bytes, outside_the_findings_none_changes) {
    static const char *const syntaxes[] = {"plain", "markdown", "html", "tex", "code"};
    static const char *const encodings[] = {"UTF-8",  "UTF-16", "UTF-16BE", "UTF-32",
                                            "CP1252", "CP850",  "EUC-JP",   "ISO-2022-JP-2"};
    expect_output(
        "printf '%s\\n' the a friend we receive it café lot \"don't\" necessary | gidx build -", 0,
        "");
    size_t changed = 0;
    for (size_t seed = 0; seed < 2 * COUNT_OF(syntaxes) * COUNT_OF(encodings); seed++) {
        dice random = {seed + 1, LETTERS_FEW};
        write_random_text(&random);
        const char *const syntax = syntaxes[seed % COUNT_OF(syntaxes)];
        const char *const encoding = encodings[seed % COUNT_OF(encodings)];
        const outcome got =
            shell("set -e; g='gspell --syntax %s --encoding %s'; f='--fix %s'; iconv -f UTF-8 -t "
                  "%s text > old\n"
                  "$g $f old > new; cp old written; $g $f --write written; cmp new written\n"
                  "cp old patched; $g $f --diff patched > diff || patch -s --binary -p0 < diff; "
                  "cmp new patched\n"
                  "$g --json old || true",
                  syntax, encoding,
                  seed >= COUNT_OF(syntaxes) * COUNT_OF(encodings) ? "--eager" : "", encoding);
        char_vec old = bytes_of("old");
        char_vec new = bytes_of("new");
        cr_expect(got.status == 0 && differs_only_in(got.out, &old, 0, &new, 0),
                  "seed %zu, %s, %s: %.500s", seed, syntax, encoding,
                  got.status != 0 ? got.out : "");
        changed += old.count != new.count;
        vec_free(&old);
        vec_free(&new);
    }
    cr_assert_gt(changed, 60);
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
