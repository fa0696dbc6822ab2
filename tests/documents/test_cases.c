/* Each file in cases/ is checked by its name. In it "recieve" stands where a slip must be mended,
 * "becuase" where one must be reported and left, and "thier" where none may be seen. */
#include <glob.h>

#include "tests/support/shell.h"

TestSuite(cases, .init = scratch_enter, .fini = scratch_leave);

Test(cases, each_syntax_knows_its_prose) {
    glob_t files;
    cr_assert(glob(SOURCE_FOLDER "/tests/documents/cases/*.case", 0, NULL, &files) == 0 &&
              files.gl_pathc > 10);
    for (size_t i = 0; i < 2 * files.gl_pathc; i++) {
        const outcome got =
            shell("file=$(basename '%s' .case); sed '%s' '%s' > $file\n"
                  "grep -v ']: ' $file | grep -oiE 'recieve|becuase' > wanted; gspell -l $file | "
                  "grep -iE "
                  "'recieve|becuase|thier' | diff wanted - &&\n"
                  "sed s/ecieve/eceive/g $file > wanted && gspell --fix $file | diff wanted -",
                  files.gl_pathv[i / 2], i % 2 == 0 ? "" : "s/$/\\r/", files.gl_pathv[i / 2]);
        cr_expect_eq(got.status, 0, "%s\n%s%s", files.gl_pathv[i / 2], got.out, got.err);
    }
    globfree(&files);
}

Test(cases, the_syntax_can_be_named) {
    write_file("text", "<code>a frend</code> `a frend` \\label{a frend} % a frend\n");
    expect_output("for syntax in auto plain markdown html tex; do gspell --syntax $syntax -l < "
                  "text | wc -l; done | xargs",
                  0, "4 4 2 3 2\n");
    expect_output("echo 'x = 1 # a frend' | gspell --syntax code --fix", 0, "x = 1 # a friend\n");
    expect_refusal("gspell --syntax rtf", "use auto, plain");
}

Test(cases, code_is_reported_only_for_slips) {
    write_file(
        "a.c",
        "/* The zorblax uses malloc. */\nint getRecieveCount(int ctx_len2, int TEH_x, int teh_x);\n"
        "char *sha = \"9fceb02d0ae598e95dc970b74767f19372d61af8\", *f = \"%lu\\n\\tfrend\";\n");
    expect_output("gspell -l a.c | xargs", 0, "Recieve teh frend\n");
}

Test(cases, a_sentence_on_a_line_of_code_is_reported_and_left) {
    write_file("a.c", "/* count = 0 once it is closed. Then we recieve nothing */\n");
    expect_output("gspell --likely -l a.c; gspell --fix --diff a.c", 0, "recieve\n");
}

Test(cases, the_full_report_of_code_has_slips_that_pass_for_jargon) {
    write_file("a.c", "/* Ask the implementor if te server is up. */\n");
    expect_output("gspell -d en_US -l a.c | xargs; gspell -d en_US --likely -l a.c", 0,
                  "implementor te\n");
}

Test(cases, a_fix_never_ends_an_attribute) {
    expect_output(
        "echo \"<img alt='we dont know' title=\\\"we dont know\\\">\" | gspell --syntax html --fix",
        0, "<img alt='we dont know' title=\"we don't know\">\n");
}

Test(cases, marks_work_in_every_syntax) {
    write_file("text", "# a zorb frend\n# <!-- gspell:off -->\n# teh\n# <!-- gspell:on --> a "
                       "mesage\n# <!-- gspell:ignore Zorb, frend -->\n");
    expect_output("for syntax in plain markdown html tex code; do gspell --syntax $syntax -l < "
                  "text; done | uniq -c | xargs",
                  0, "5 mesage\n");
}

Test(cases, markdown_that_would_stall_md4c_is_read_as_plain_text) {
    expect_output("{ yes ']([' | head -n 200000; printf '\\na frend\\n'; } > a.md; gspell -l a.md; "
                  "gspell --fix --diff a.md",
                  0, "frend\n");
}

/* Work that grew with the square of these would outlast the suite's time limit. */
Test(cases, what_is_never_closed_takes_linear_time) {
    write_file("starts", "[\n{\n(\n$\n$$\n`\n```\n<\n<a \n<!--\n<code>\n<a "
                         "b=\"\n/"
                         "*\n\"\n'\n\\[\n\\begin{x}\n\\begin{verbatim}\n\\x{\n\\x[\n\\verb\n\\verb["
                         "\n\\(\n\\csname \n![\n[a](\n*a \n> "
                         "\n| a \n${\n/[\n<<A \ngspell:ignore \na- \n&\n"
                         "\"#{\nq{\n--[=[\n# a(\n# @p \n/*codespell:ignore a*/\n"
                         "f\"{\n<<a;\n");
    expect_output("while read -r start; do for name in a.txt a.md a.html a.tex a.js a.sh a.py a.rb "
                  "a.pl a.lua; do\n"
                  "yes \"$start\" | head -n 100000 | tr -d '\\n' > $name; done; gspell -l a.* > "
                  "/dev/null || echo \"$start\"; done < starts",
                  0, "");
}
