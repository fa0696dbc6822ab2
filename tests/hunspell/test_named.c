/* Dictionaries by name, and their cache. */
#include <unistd.h>

#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    cr_assert(unsetenv("XDG_CACHE_HOME") == 0 && setenv("DICPATH", "missing:dictionaries", 1) == 0);
    expect_output("mkdir dictionaries; cd dictionaries; for name in xx_AA xx_XX yy_YY; do\n"
                  "printf 'SFX S Y 1\\nSFX S 0 s .\\n' > $name.aff; printf '1\\n%s/S\\n' $name | "
                  "tr -d _ | tr XYA xya > $name.dic; done",
                  0, "");
}

TestSuite(named, .init = start, .fini = scratch_leave);

Test(named, a_language_a_file_or_the_locale) {
    expect_noted("mkdir xx; for name in xx_AA xx-aa xx dictionaries/yy_YY.dic dictionaries/yy_YY; "
                 "do gidx dump -d $name | head -1 | cut -f1; done | xargs",
                 "xxaa xxaa xxxx yyyy yyyy\n", NULL);
    expect_output("gsearch -d yy -k0 yyyys; gidx verify -d yy > /dev/null; gdist -d yy a b", 0,
                  "yyyys\t0\n1\n");
    expect_output("echo xxaa yyyy xxxx > text; gspell -l -d xx_AA,yy text; LC_ALL=yy_ZZ.UTF-8 "
                  "gspell -l text | xargs",
                  0, "xxxx\nxxaa xxxx\n");
    expect_output("gspell -d xx_AA,yy --suggest -n1 xxa yyy | cut -f2 | xargs", 0, "xxaa yyyy\n");
    expect_output("echo zzzz | gidx build -d yy -; gidx dump -d yy", 0, "zzzz\t1\n");
    expect_refusal("gsearch -d xx_BB a", "The languages here are xx_AA, xx_XX, yy_YY");
    expect_refusal("gsearch -d xx_BB a", "`apt search hunspell-xx`");
    expect_refusal("gsearch a", "index.gidx: no such index file");
}

Test(named, english_gets_its_rules) {
    expect_output(
        "cd dictionaries; cp yy_YY.aff en_ZZ.aff; cp yy_YY.dic en_ZZ.dic; gidx rules en > wanted\n"
        "gidx rules stored -d en_ZZ | grep -c : | test $(cat) -gt 1000 && gidx rules stored -d "
        "yy_YY",
        0, "");
}

Test(named, the_cache_is_kept_until_it_is_stale_or_damaged) {
    expect_output("gidx dump -d yy > /dev/null; ls -i .cache/gsearch > first; gidx dump -d yy > "
                  "/dev/null; ls -i .cache/gsearch | cmp - first",
                  0, "");
    expect_output("cp -p dictionaries/yy_YY.dic old; sed -i s/yyyy/yyyz/ dictionaries/yy_YY.dic; "
                  "touch -r old dictionaries/yy_YY.dic\n"
                  "gidx dump -d yy | head -1; ls .cache/gsearch | wc -l",
                  0, "yyyz\t1\n1\n");
    expect_noted(
        "for damage in 'truncate -s -40' 'truncate -s 0' 'cp old'; do $damage .cache/gsearch/*\n"
        "gsearch -d yy -k0 yyyz; gidx verify -d .cache/gsearch/* > /dev/null; done | uniq -c | "
        "xargs",
        "3 yyyz 0\n", NULL);
}

Test(named, many_may_fill_the_cache_at_once) {
    expect_noted("for i in 1 2 3 4 5 6 7 8; do gsearch -d yy -k0 yyyy & done | uniq -c | xargs; ls "
                 ".cache/gsearch | wc -l",
                 "8 yyyy 0\n1\n", NULL);
}

Test(named, with_no_cache_it_is_built_in_memory) {
    expect_noted("XDG_CACHE_HOME=/dev/null/x gsearch -d yy -k0 yyyy; env -u HOME gsearch -d yy -k0 "
                 "yyyy; ls -A",
                 "yyyy\t0\nyyyy\t0\ndictionaries\n", NULL);
}

Test(named, a_cached_model_that_is_damaged_does_not_stay) {
    expect_output("cp dictionaries/yy_YY.aff en_ZZ.aff; cp dictionaries/yy_YY.dic en_ZZ.dic\n"
                  "echo yyyy yyyys yyyy > corpus",
                  0, "");
    cr_assert(setenv("GSEARCH_ENGLISH_CONTEXT", "corpus", 1) == 0);
    expect_output("gspell -d en_ZZ corpus; file=$(ls .cache/gsearch/*); printf damage | dd "
                  "of=$file bs=1 seek=$(($(wc -c < $file) - 200)) conv=notrunc",
                  0, "");
    expect_refusal("gspell -d en_ZZ corpus", "has been removed; run again");
    expect_noted("gspell -d en_ZZ corpus && gidx verify -d .cache/gsearch/* > /dev/null", "", NULL);
}

Test(named, a_home_that_is_closed_to_the_user) {
    const char *const user =
        geteuid() == 0 ? "setpriv --reuid=65534 --regid=65534 --clear-groups" : "";
    if (shell("%s true", user).status != 0)
        cr_skip_test("root cannot become another user here");
    const outcome got =
        shell("cp $(which gspell) .; mkdir empty shut; HOME=$PWD/full gidx info -d yy > /dev/null\n"
              "chmod -R a+rX .; chmod -R a-w empty full; chmod 0 shut\n"
              "for home in empty full shut missing/home; do echo yyyys yyyz | HOME=$PWD/$home %s "
              "./gspell -l -d yy; done; chmod -R u+rwX .",
              user);
    cr_expect_str_eq(got.out, "yyyz\nyyyz\nyyyz\nyyyz\n");
    cr_expect_str_empty(got.err);
}
