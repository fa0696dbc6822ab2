/* --strings. "recieve" must be mended, and "becuase" left. */
#include "tests/support/shell.h"

TestSuite(strings, .init = scratch_enter, .fini = scratch_leave);

static void expect_mended(const char *name, const char *text) {
    write_file(name, text);
    const outcome got =
        shell("f=%s; gspell --fix $f | diff $f - && sed s/ecieve/eceive/g $f > wanted && "
              "gspell --fix --strings $f | diff wanted -",
              name);
    cr_expect_eq(got.status, 0, "%s\n%s%s", name, got.out, got.err);
}

Test(strings, prose_is_mended_but_no_key_format_path_or_escape) {
    expect_mended("a.py",
                  "print('We recieve it.', \"We did not\\nrecieve %s, or %(becuase)s\")\n"
                  "a = f\"We recieve {b or becuase or c} in /tmp/becuase and a/becuase\"\n"
                  "b = {'the becuase key': 'what we recieve here', 'becuase': 'becuase'}\n"
                  "c = b['the becuase key'] or b.get('the becuase key')\n"
                  "if c == 'the becuase value' or 'the becuase value' in c: pass\n"
                  "d = r'the becuase pattern', b'the becuase bytes', 'the \\becuase one'\n"
                  "e = 'SELECT a becuase FROM b', '/my becuase folder', 'git -C becuase log'\n"
                  "f = ('we recieve the becuase'\n     'ment')\n"
                  "g = \"\"\"\nWe recieve it,\nand <a title='the becuase one'>more</a>.\n\"\"\"\n");
    expect_mended("a.js",
                  "a(`We recieve ${b}becuase and more`, <p className=\"big becuase box\"/>);\n");
    expect_mended("a.c", "switch (a) { puts(a ? \"We recieve it.\" : R\"(the becuase one)\"); }\n");
    expect_mended("a.go", "assert.Equal(t, f(a), \"the becuase value\"); run(`-a becuase -b c`)\n");
    expect_mended("a.swift", "print(\"We recieve \\(a + becuase + b) now\")\n");
    expect_mended("a.yml", "a: \"the becuase value\"\n");
}

Test(strings, lists_of_names_and_what_is_looked_up_are_left) {
    expect_mended("a.py", "a = 'btn becuase', 'btn btn-lg becuase', 'sent, becuase, lost'\n"
                          "b.querySelectorAll('div p becuase').where('becuase is null')\n"
                          "c = namedtuple('A', 'sent lost becuase')\n"
                          "if a in ('the becuase value', 'the becuase one'): f('we recieve it')\n"
                          "print('Cannot recieve', 'recieve %d bytes')\n");
    expect_mended("a.sh", "trap \"clean the becuase\" EXIT; echo \"we recieve it\"\n");
}

Test(strings, a_fix_never_ends_its_string) {
    write_file("a.py", "a = 'we dont know it', \"we dont know it\"\n");
    expect_output("gspell --fix --strings a.py", 0,
                  "a = 'we dont know it', \"we don't know it\"\n");
    expect_refusal("gspell --strings a.py", "--strings needs --fix");
}
