/* Which files of a repository are checked. */
#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    expect_output("printf '%s\\n' the a friend | gidx build -d ~/words -; mkdir work; cd work; git "
                  "init -q 2> /dev/null\n"
                  "for file in a.txt docs/a.txt docs/old/a.txt docs/b.md .github/a.txt .git/a.txt "
                  "vendor/a.txt web/node_modules/a.txt; do mkdir -p $(dirname $file); "
                  "echo a frend > $file; done",
                  0, "");
}

TestSuite(selection, .init = start, .fini = scratch_leave);

#define FILES "files() { gspell -d ~/words \"$@\" | cut -d: -f1 | xargs; }; cd work; "

Test(selection, a_folder_leaves_out_what_is_hidden_or_vendored) {
    expect_output(FILES "files .; files vendor", 0,
                  "./a.txt ./docs/a.txt ./docs/b.md ./docs/old/a.txt\nvendor/a.txt\n");
    expect_output(
        FILES "echo 'frnd->friend' > .gspell-words; files --hidden --exclude docs . .gspell-words",
        0, "./.github/a.txt ./a.txt\n");
    expect_output(FILES "printf '/docs\\n!vendor/\\n!.github\\n' > .gspellignore; files .", 0,
                  "./.github/a.txt ./a.txt ./vendor/a.txt\n");
}

Test(selection, excludes_hold_for_files_that_are_named) {
    static const char *const patterns[] = {
        "old", "old/", "docs/old", "./docs/old", "'docs/*/*.txt'", "'**/old/**'", "$PWD/docs/old"};
    for (size_t i = 0; i < sizeof patterns / sizeof *patterns; i++)
        cr_expect_str_eq(
            shell(FILES
                  "files --exclude %s --exclude '*.md' docs docs/old/a.txt docs/b.md docs/old",
                  patterns[i])
                .out,
            "docs/a.txt\n", "%s", patterns[i]);
    expect_output(FILES "cd ..; files --exclude docs/old --exclude /a.txt work", 0,
                  "work/docs/a.txt work/docs/b.md\n");
    expect_output(
        FILES
        "printf '*.txt\\n!/docs/a.txt\\n' > .gspellignore; cd docs; files a.txt old/a.txt ../a.txt",
        0, "a.txt\n");
}

Test(selection, a_text_that_is_left_out_passes_through_fix) {
    expect_output("cd work; echo docs > .gspellignore; gspell -d ~/words --fix --eager docs/a.txt\n"
                  "for name in docs/new.txt new.txt; do gspell -d ~/words --fix --eager "
                  "--stdin-name $name < a.txt; done",
                  0, "a frend\na frend\na friend\n");
}

Test(selection, standard_input_takes_a_name) {
    expect_output("cd work; echo frnd > docs/.gspell-words\n"
                  "echo 'frnd `frend` frend' | gspell -d ~/words -n1 --likely --stdin-name "
                  "docs/c.md | cut -d' ' -f1",
                  0, "docs/c.md:1:14:\n");
    expect_refusal("gspell --stdin-name a.md work/a.txt", "none is read");
}

Test(selection, a_malformed_pattern_is_named_once) {
    write_file("work/.gspellignore", "vendor\n[a\n");
    const outcome got = shell("cd work; gspell -d ~/words -l a.txt docs/a.txt");
    cr_expect(got.status == 2 && strcmp(got.out, "frend\nfrend\n") == 0);
    cr_expect(strstr(got.err, ".gspellignore:2: the pattern \"[a\"") != NULL &&
                  strchr(got.err, '\n')[1] == '\0',
              "%s", got.err);
    expect_refusal("gspell -d ~/words --exclude 'a\\' ~/words", "--exclude: the pattern");
}

/* Each leaves one of these files out, as git itself confirms. */
Test(selection, finds_the_excludes_that_git_finds) {
    static const char *const setups[] = {
        "printf '[include]\\npath = more\\n' > ~/.gitconfig; printf '[Core] ; a\\n ExcludesFile = "
        "\"~/li\"st # b\\n' > ~/more",
        "printf '[core]\\nexcludesfile = ~/list\\n' > ~/other; export GIT_CONFIG_GLOBAL=~/other",
        "printf '[core]\\nexcludesfile = ~/list\\n[alias]\\nexcludesfile = none\\n' > ~/.gitconfig",
        "cp ~/list .list; git config core.excludesFile .list",
        "printf '[includeIf \"gitdir:work/\"]\\npath = more\\n[includeIf \"gitdir:/none/\"]\\npath "
        "= less\\n' > ~/.gitconfig\n"
        "printf '[core]\\nexcludesFile=~/list' > ~/more; printf '[core]\\nexcludesFile=' > ~/less",
        "export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=core.excludesFile GIT_CONFIG_VALUE_0=~/list",
        "git -c user.name=a -c user.email=a@example.org commit -q --allow-empty -m a; git worktree "
        "add -q ../tree\n"
        "cp ~/list .git/info/exclude; cp -r docs ../tree; cd ../tree"};
    write_file("list", "[[:lower:]].m[!a-c]\n");
    for (size_t i = 0; i < sizeof setups / sizeof *setups; i++)
        cr_expect_str_eq(shell(FILES
                               "rm -f ~/.gitconfig; git config --unset core.excludesFile; %s\ncd "
                               "docs; git ls-files -o --exclude-standard | xargs; files .",
                               setups[i])
                             .out,
                         "a.txt old/a.txt\n./a.txt ./old/a.txt\n", "%s", setups[i]);
}

Test(selection, git_applies_the_diff) {
    expect_output("cd work; gspell -d ~/words --fix --eager --diff . .//docs | git apply -p0 && "
                  "cat a.txt docs/old/a.txt",
                  0, "a friend\na friend\n");
}

Test(selection, shortened_options_keep_their_meaning) {
    expect_output("cd work; gspell --in ~/words --c never --std -l a.txt; gspell --h | head -c 5",
                  0, "frend\nUsage");
}

Test(selection, a_pattern_may_go_the_way_that_its_operand_does) {
    expect_output(FILES
                  "ln -s docs link; files --exclude link/old --exclude \"$PWD/link/*.md\" link\n"
                  "cd vendor; files --exclude ../docs/old --exclude '*.md' ../docs; cd ../docs; "
                  "files --exclude old/a.txt --exclude 'b.*' ..",
                  0, "link/a.txt\n../docs/a.txt\n../a.txt ../docs/a.txt\n");
}

Test(selection, a_wildcard_takes_back_no_more_than_the_list_left_out) {
    expect_output(
        FILES
        "cp docs/b.md vendor; cp docs/b.md .github; cp docs/b.md docs/old; echo old > .gitignore\n"
        "printf '*\\n!*/\\n!*.md\\n' > .gspellignore; files .",
        0, "./docs/b.md\n");
}
