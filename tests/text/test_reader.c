/* Encodings and line ends, in each kind of file. */
#include <unistd.h>

#include "common/text/reader.h"
#include "tests/support/shell.h"

TestSuite(reader, .init = scratch_enter, .fini = scratch_leave);

Test(reader, every_form_of_lists_rules_and_queries_gives_the_clean_result) {
    static const char *const forms[][2] = {
        {"cat", ""},
        {"printf '\uFEFF'; cat", ""},
        {"sed 's/^/\uFEFF/'", ""},
        {"sed 's/$/\\r/'", ""},
        {"sed 's/$/\\r\\r/'", ""},
        {"tr '\\n' '\\r'", ""},
        {"head -c -1", ""},
        {"cat; printf '\\032'", ""},
        {"sed 's/\u00E9/e\u0301/g'", ""},
        {"sed 's/$/ \u00A0\\t/'", ""},
        {"echo; sed G", ""},
        {"sed 's/$/\\r/' | iconv -f UTF-8 -t UTF-16", ""},
        {"{ printf '\uFEFF'; cat; } | iconv -f UTF-8 -t UTF-16BE", ""},
        {"iconv -f UTF-8 -t UTF-16LE", ""},
        {"iconv -f UTF-8 -t UTF-16BE", ""},
        {"iconv -f UTF-8 -t UTF-32", ""},
        {"iconv -f UTF-8 -t UTF-16BE", "--encoding utf-16"},
        {"iconv -f UTF-8 -t UTF-32BE", "--encoding UTF-32BE"},
        {"iconv -f UTF-8 -t CP1252", "--encoding windows-1252"},
        {"iconv -f UTF-8 -t CP850", "--encoding cp850"},
        {"iconv -f UTF-8 -t MACINTOSH | tr '\\n' '\\r'", "--encoding macintosh"},
        {"iconv -f UTF-8 -t UTF-16", "--encoding windows-1252"},
        {"cat", "--encoding windows-1252"},
    };
    write_file("words.clean", "caf\u00E9\t12\nStraße\t3\nNew York\t5\n");
    write_file("rules.clean", "ss:ß:0.2\n\u00E9\u00E9:\u00E9:0,1\n");
    write_file("queries.clean", "Strasse\ncaf\u00E9\u00E9\nNew York\n");
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        const outcome got = shell("for f in words rules queries; do (%s) < $f.clean > $f; done\n"
                                  "gsearch --list words -r rules -k 0.5 %s < queries | cut -f2-",
                                  forms[i][0], forms[i][1]);
        cr_expect_str_eq(got.out, "Straße\t0.2\ncaf\u00E9\t0.1\nNew York\t0\n", "%s %s\n%s%s",
                         forms[i][0], forms[i][1], got.out, got.err);
    }
}

Test(reader, other_scripts_in_their_own_encodings) {
    static const char *const cases[][3] = {
        {"żółw", "ISO-8859-2", "--encoding ISO-8859-2"},
        {"её", "KOI8-R", "--encoding KOI8-R"},
        {"辞書", "SHIFT_JIS", "--encoding SHIFT_JIS"},
        {"词典", "GB18030", "--encoding GB18030"},
        {"辞書", "ISO-2022-JP", "--encoding ISO-2022-JP"},
        {"Việt", "CP1258", "--encoding CP1258"},
        {"словарь", "UTF-16LE", ""},
        {"a😀", "UTF-16", ""},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const outcome got = shell("echo %s | iconv -f UTF-8 -t %s | gidx build %s - && "
                                  "gidx dump | cut -f1 | tr -d '\\n'",
                                  cases[i][0], cases[i][1], cases[i][2]);
        cr_expect_str_eq(got.out, cases[i][0], "%s: %s%s", cases[i][1], got.out, got.err);
    }
}

Test(reader, what_cannot_be_decoded_is_refused_with_the_cure) {
    expect_refusal("printf 'a\\ncaf\\351\\n' | gidx build -",
                   "stdin:2: not valid UTF-8; name the file's encoding with --encoding");
    expect_refusal("printf 'a\\n\\201\\n' | gidx build --encoding CP1252 -",
                   "stdin:2: not valid CP1252");
    expect_refusal("printf '\\377\\376a\\0\\n\\0b' | gidx build -", "stdin:2: not valid UTF-16LE");
    expect_refusal("printf '\\355\\240\\200\\n' | gidx build -", "not valid UTF-8");
    expect_refusal("printf '\\300\\257\\n' | gidx build -", "not valid UTF-8");
    expect_refusal("echo 辞書の言葉 | iconv -f UTF-8 -t UTF-16LE | gidx build -", "--encoding");
    expect_refusal("echo a | gidx build --encoding klingon -", "unknown encoding \"klingon\"");
    expect_refusal("echo a | gidx build --encoding ASCII//IGNORE -", "unknown encoding");
    expect_refusal("echo a | gzip | gidx build -", "a gzip file");
    expect_refusal("gidx build .", "Is a directory");
}

Test(reader, a_bad_query_line_spoils_no_other) {
    expect_output("echo a | gidx build -; printf 'a\\n\\351\\nb\\0\\na\\n' | gsearch -k 0", 2,
                  "a\ta\t0\na\ta\t0\n");
}

/* Appends each line and a bar, for as long as the reader need not wait. */
static void drain(reader *input, char_vec *lines) {
    while (!reader_would_wait(input)) {
        text_line line;
        cr_assert_eq(reader_next(input, &line, NULL), GS_OK);
        if (line.text.bytes == NULL)
            return;
        cr_assert(chars_append(lines, line.text.bytes, line.text.length) &&
                  chars_append(lines, "|", 1));
    }
}

Test(reader, a_block_may_end_anywhere) {
    enum { BLOCK_BYTES = 1 << 16, LONGEST_SHIFT = 24 };
    static const char tail[] = "\r\né😀\r\r\nz";
    static const char *const encodings[] = {"UTF-8", "UTF-16"};
    for (size_t wide = 0; wide < COUNT_OF(encodings); wide++) {
        for (size_t shift = 0; shift < (size_t)LONGEST_SHIFT >> wide; shift++) {
            const size_t padding = (BLOCK_BYTES >> wide) - shift;
            write_file("tail", tail);
            cr_assert_eq(shell("printf %%0%zud 0 | cat - tail | iconv -f UTF-8 -t %s > text",
                               padding, encodings[wide])
                             .status,
                         0);
            reader *input = NULL;
            char_vec lines = {0};
            cr_assert_eq(reader_open("text", NULL, &input, NULL), GS_OK);
            drain(input, &lines);
            cr_expect(lines.count > padding && strcmp(lines.items + padding, "|é😀||z|") == 0,
                      "%s, %zu", encodings[wide], shift);
            vec_free(&lines);
            reader_close(input);
        }
    }
}

Test(reader, a_short_line_is_given_without_waiting_for_more, .timeout = 60) {
    int ends[2];
    cr_assert(pipe(ends) == 0 && dup2(ends[0], STDIN_FILENO) == STDIN_FILENO);
    reader *input = NULL;
    cr_assert_eq(reader_open("-", NULL, &input, NULL), GS_OK);
    static const char *const turns[][2] = {{"a\r", "a"}, {"\nb\n", "b"}, {"\n", ""}};
    for (size_t i = 0; i < COUNT_OF(turns); i++) {
        text_line line;
        cr_assert(reader_would_wait(input));
        cr_assert(write(ends[1], turns[i][0], strlen(turns[i][0])) > 0);
        cr_assert_eq(reader_next(input, &line, NULL), GS_OK);
        cr_expect(span_equals(line.text, turns[i][1]) && line.number == i + 1);
    }
    reader_close(input);
}

Test(reader, short_utf8_is_known_beside_a_legacy_file) {
    expect_output("echo кит | iconv -f utf8 -t cp1251 > ru; echo о:и:0.2 > r\n"
                  "gsearch --list ru --encoding cp1251 -r r -k.5 кот",
                  0, "кит\t0.2\n");
    expect_output("for pause in 0 0.3; do for to in utf8 cp1251; do\n"
                  "{ echo кит | iconv -f utf8 -t $to; sleep $pause; echo китобой | iconv -f utf8 "
                  "-t $to; } |\n"
                  "gsearch --list ru --encoding cp1251 -n1 | xargs; done; done | uniq",
                  0, "кит кит 0 китобой кит 4\n");
}

Test(reader, decomposed_utf8_is_plainly_utf8) {
    static const char *const cases[][3] = {
        {"windows-1252", "Mu\u0308ller", "Müller"},
        {"latin1", "E\u0301", "É"},
        {"cp1250", "ma\u0328z\u0307", "mąż"},
        {"cp1258", "Vie\u0323\u0302t", "Việt"},
        {"cp1251", "и\u0306од", "йод"},
        {"koi8-r", "ко\u0301т", "ко\u0301т"},
        {"cp1253", "α\u0301", "ά"},
        {"cp1255", "ש\u05B8ם", "ש\u05B8ם"},
        {"cp1256", "ب\u064E", "ب\u064E"},
        {"cp1252", "ह\u093F", "ह\u093F"},
        {"cp1252", "u\u0364ber", "u\u0364ber"},
        {"cp932", "か\u3099", "が"},
        {"euc-kr", "\u1112\u1161\u11AB", "한"},
        {"gbk", "Mu\u0308ller", "Müller"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const outcome got =
            shell("echo %s | gidx build --encoding %s -; gidx dump | cut -f1 | tr -d '\\n'",
                  cases[i][1], cases[i][0]);
        cr_expect_str_eq(got.out, cases[i][2], "%s: %s%s", cases[i][0], got.out, got.err);
    }
}

Test(reader, a_code_page_may_spell_a_combining_mark_by_chance) {
    static const char *const cases[][2] = {
        {"cp1252", "AQUÍ…"}, {"cp1252", "COSÌ”"}, {"cp1252", "voilà\u00A0–"},
        {"cp1250", "VÍŠ"},   {"cp1250", "TĚŽ"},   {"cp1258", "kỳ…"},
        {"gbk", "A台"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const outcome got = shell("echo %s | iconv -f UTF-8 -t %s | gidx build --encoding %s -\n"
                                  "gidx dump | cut -f1 | tr -d '\\n'",
                                  cases[i][1], cases[i][0], cases[i][0]);
        cr_expect_str_eq(got.out, cases[i][1], "%s: %s%s", cases[i][0], got.out, got.err);
    }
}

Test(reader, a_fix_keeps_every_other_byte) {
    static const char *const cases[][2] = {
        {"euc-jisx0213", "\\244\\253"},      /* held back in case a mark follows */
        {"ISO-2022-JP", "\\033$B$+\\033(B"}, /* ends in a shift */
        {"cp932", "\\207\\220 \\201\\340"},  /* two ways to write one sign */
        {"cp1258", "1a\\354 1\\341"},        {"cp1252", "\\201"},
    };
    expect_output("printf 'because\\ncat\\n' | gidx build -", 0, "");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *const text = cases[i][1];
        const outcome got =
            shell("printf '%s because %s' > wanted\n"
                  "printf '%s becuase %s' | gspell --fix --encoding %s | cmp - wanted",
                  text, text, text, text, cases[i][0]);
        cr_expect_eq(got.status, 0, "%s: %s%s", cases[i][0], got.out, got.err);
    }
}

Test(reader, a_stray_return_keeps_answers_in_step) {
    write_file("words", "cat\ncot\n");
    expect_output("printf 'cat\\ncat\\rcot\\n' | gsearch --list words --json | wc -l", 0, "2\n");
    expect_output("printf 'cat\\rcot\\rcat\\r' | gsearch --list words --json | wc -l", 0, "3\n");
    expect_output("printf 'a\\tb\\na\\rb\\tb\\n' | gdist --pairs - --json | wc -l", 0, "2\n");
}
