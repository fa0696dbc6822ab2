/* SQLite spellfix1's cost table as rules. */
#include "tests/support/shell.h"

TestSuite(spellfix, .init = scratch_enter, .fini = scratch_leave);

Test(spellfix, as_sqlite_exports_it) {
    write_file("make.sql",
               "create table costs(iLang, cFrom, cTo, iCost); insert into costs values\n"
               "(0, 'f', 'ph', 20), (0, '', 'ä', 5), (0, ' ', '', 10), (0, ',', ':', 30), (0, "
               "'\"', '#', 40),\n"
               "(0, '?', '?', 150), (0, '', '?', 90), (0, '?', '', 80), (0, 'x', 'y', 10000);");
    write_file("pairs", "fone\tphone\nb\tbä\na b\tab\na,\ta:\na\"\ta#\nx\ty\na\tab\nab\ta\n");
    expect_output(
        "sqlite3 db < make.sql; for options in -header -noheader '-header -separator ;'; do\n"
        "sqlite3 -csv $options db 'select * from costs' > costs.csv; gdist -r costs.csv --pairs "
        "pairs | xargs; done | uniq",
        0, "0.2 0.05 0.1 0.3 0.4 1.5 0.9 0.8\n");
    expect_output(
        "echo phone | gidx build -r costs.csv -; gidx rules stored | head -1; gsearch fone", 0,
        "f:ph:0.2\nphone\t0.2\n");
}

Test(spellfix, a_rule_with_commas_is_no_table) {
    expect_output("echo '1,2,3:4,5' | gdist -r - '' 1,2,3", 0, "4.5\n");
    expect_output("echo '1,2,3:x:0,5' | gdist -r - 1,2,3 x", 0, "0.5\n");
}

Test(spellfix, a_bad_row_is_named) {
    expect_refusal("printf '0,a,b,1\\n0,a,b\\n' | gdist -r - a b",
                   "stdin:2: \"0,a,b\" is not a row");
    expect_refusal("printf '0,a,b,1\\n0,a,b,x\\n' | gdist -r - a b",
                   "stdin:2: \"0,a,b,x\" is not a row");
    expect_refusal("printf '0,a,b,1\\n7,a,b,2\\n' | gdist -r - a b",
                   "stdin:2: the table has languages 0 and 7");
}

Test(spellfix, as_a_spreadsheet_saves_it) {
    expect_output("printf 'sep=;\\r\\niLang;cFrom;cTo;iCost;\\r\\n;;;;\\r\\n0;f;ph;20,0;\\r\\n' | "
                  "gdist -r - f ph",
                  0, "0.2\n");
}

Test(spellfix, odd_rows_are_read_as_sqlite_reads_them) {
    expect_noted("printf '0,a,b,-1\\n0,c,d,20\\n' | gdist -r - ac bd", "1.2\n",
                 "stdin:1: skipped the row");
    expect_noted("printf '%s\\n' -1,a,b,10 0,c,d,20 | gdist -r - ac bd", "1.2\n",
                 "stdin:1: skipped the row");
    expect_noted("echo '0,a,b,20.5' | gdist -r - a b", "0.2\n", "stdin:1: ");
    expect_noted("echo '0| ||10' | gdist -r - 'a b' ab", "0.1\n", NULL);
    expect_noted("echo '0,a ,b,10' | gdist -r - 'xa y' xby", "0.1\n", NULL);
}

Test(spellfix, where_the_manual_differs_from_sqlite) {
    expect_output("echo '0,f,ph,20' | gdist -r - cat cot", 0, "1\n");
    expect_output("echo '0,?,,10000' | gdist -r - ab a", 1, "inf\n");
}
