/* The layouts of a word list, and what is said about each guess. */
#include "common/base/vec.h"
#include "tests/support/shell.h"

TestSuite(word_lists, .init = scratch_enter, .fini = scratch_leave);

#define COUNTED "New York\t56\ncat\t1234\nthe\t23135851162\n"

typedef struct {
    const char *text;
    const char *dump;
    const char *note;      /* part of stderr; NULL if that must be empty */
    const char *arguments; /* NULL for just the file, which is named both list and list.csv */
} list_case;

/* Returns the notes. */
static const char *expect_list(const list_case *one) {
    write_file("list", one->text);
    write_file("list.csv", one->text);
    const outcome got =
        shell("gidx build %s && gidx dump", one->arguments != NULL ? one->arguments : "list");
    const bool noted = one->note == NULL ? got.err[0] == '\0' : strstr(got.err, one->note) != NULL;
    cr_expect(got.status == 0 && strcmp(got.out, one->dump) == 0 && noted,
              "%s\nwanted:\n%s%s\ngot:\n%s%s", one->text, one->dump,
              one->note != NULL ? one->note : "", got.out, got.err);
    return got.err;
}

static void expect_lists(const list_case *cases, size_t count) {
    for (size_t i = 0; i < count; i++)
        (void)expect_list(&cases[i]);
}

Test(word_lists, every_layout_with_and_without_a_title_and_a_header) {
    static const char *const layouts[][3] = {
        {"word<TAB>count", "Word\tCount\n", "the\t23135851162\nNew York\t56\ncat\t1234\n"},
        {"word count", "word count\n", "the 23135851162\nNew York  56\ncat 1234\n"},
        {"word,count", "term,hits\n", "the,23135851162\nNew York, 56\ncat,1234\n"},
        {"word;count", "Wort;Anzahl\n", "the;23135851162\nNew York;56\ncat;1234\n"},
        {"count word", "  count word\n", "23135851162 the\n     56 New York\n   1234 cat\n"},
        {"count<TAB>word", "n\tword\n", "23135851162\tthe\n56\tNew York\n1234\tcat\n"},
        {"word,count", "\"word\",\"count\"\n",
         "\"the\",\"23135851162\"\n\"New York\",\"56\"\n\"cat\",\"1234\"\n"},
    };
    static const char *const titles[] = {"", "Words of the year\n", "Frequencies\n\n",
                                         "# Top words\n", "Word list 2024\n"};
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        for (size_t variant = 0; variant < 2 * COUNT_OF(titles); variant++) {
            const char *const title = titles[variant / 2];
            const char *const header = variant % 2 == 1 ? layouts[i][1] : "";
            /* Without a header, this title is as good a row as any. */
            if (header[0] == '\0' && strchr(title, '2') != NULL &&
                strcmp(layouts[i][0], "word count") == 0)
                continue;
            char_vec text = {0};
            cr_assert(chars_append(&text, title, strlen(title)) &&
                      chars_append(&text, header, strlen(header)) &&
                      chars_append(&text, layouts[i][2], strlen(layouts[i][2])));
            const char *const notes =
                expect_list(&(list_case){text.items, COUNTED, layouts[i][0], NULL});
            cr_expect(strstr(notes, "--format words") != NULL &&
                          (strstr(notes, "list:1: skipped") != NULL) == (variant > 0),
                      "%s\n%s", text.items, notes);
            vec_free(&text);
        }
    }
}

Test(word_lists, plain_lists_stay_plain) {
    static const list_case cases[] = {
        {" b \n\n\u00A0a\u00A0\n\t\nb\t\n", "a\t1\nb\t2\n", NULL, NULL},
        {"cat\nroute 66\ndog\n", "cat\t1\ndog\t1\nroute 66\t1\n", NULL, NULL},
        {"New York\nroute 66\n", "New York\t1\nroute 66\t1\n", NULL, NULL},
        {"1\n22\n333\n", "1\t1\n22\t1\n333\t1\n", NULL, NULL},
        {"Smith, John\nDoe, Jane\n", "Doe, Jane\t1\nSmith, John\t1\n", NULL, NULL},
        {"name, first\nname, last\n", "name, first\t1\nname, last\t1\n", NULL, NULL},
        {"#tag\n6\"\n\"a\n", "\"a\t1\n#tag\t1\n6\"\t1\n", NULL, NULL},
        {"\"air\"\nsea\n", "\"air\"\t1\nsea\t1\n", "kept the quotes", NULL},
        {"word\ncat\n", "cat\t1\nword\t1\n", "kept \"word\" as an entry", NULL},
        {"My words\n\ncat\n", "My words\t1\ncat\t1\n", "kept \"My words\" as an entry", NULL},
        {"Audi 1.8 T\nFord 1.6 TDCi\n", "Audi 1.8 T\t1\nFord 1.6 TDCi\t1\n", "took each line whole",
         NULL},
        {"2001: A Space Odyssey\n2010: Two\n", "2001: A Space Odyssey\t1\n2010: Two\t1\n",
         "took each line whole", NULL},
        {"pH=7\nx=1\nE=mc2\n", "E=mc2\t1\npH=7\t1\nx=1\t1\n", "took each line whole", NULL},
        {"a 1\nb 2\nc\n", "a 1\t1\nb 2\t1\nc\t1\n", "--format counts", NULL},
    };
    expect_lists(cases, COUNT_OF(cases));
}

Test(word_lists, a_format_overrides_the_guess) {
    static const list_case cases[] = {
        {"Apollo 11\nApollo 13\n", "Apollo\t24\n", "--format words", NULL},
        {"Apollo 11\nApollo 13\n", "Apollo 11\t1\nApollo 13\t1\n", NULL, "--format words list"},
        {"Apollo 11\nApollo 13\n", "Apollo\t24\n", NULL, "--format counts list"},
        {"a 5\nb\nc\n", "a\t5\nb\t1\nc\t1\n", "has no count", "--format counts list"},
        {"word,count\n\"a\",\n", "\"a\",\t1\nword,count\t1\n", NULL, "--format words list.csv"},
    };
    expect_lists(cases, COUNT_OF(cases));
}

Test(word_lists, counts) {
    static const list_case cases[] = {
        {"a\t2\nb\na\t3\na\n", "a\t6\nb\t1\n", "has no count", NULL},
        {"cat\ndog\nfox\t7\n", "cat\t1\ndog\t1\nfox\t7\n", "word<TAB>count", NULL},
        {"cat\ndog\t2\nfox\t7\n", "cat\t1\ndog\t2\nfox\t7\n", "word<TAB>count", NULL},
        {"a\t0\nb\t18446744073709551615\n", "a\t0\nb\t18446744073709551615\n", "read as", NULL},
        {"route 66\t5\n1\t2\n", "1\t2\nroute 66\t5\n", "read as", NULL},
        {"      2 \n      3 66\n      1 7\n", "66\t3\n7\t1\n", "list:1: skipped \"2\"", NULL},
        {"a\t1,234\nb\t1.234.567\nc\t1 234\nd\t1\u202F234\ne\t1'234\n",
         "a\t1234\nb\t1234567\nc\t1234\nd\t1234\ne\t1234\n", "thousands separators", NULL},
        {"a,\"1,234\"\nb,5\n", "a\t1234\nb\t5\n", "thousands separators", NULL},
        {"a 1,234,567\nb 12\n", "a\t1234567\nb\t12\n", "thousands separators", NULL},
        {"a;1.234,00\nb;5,0\nc;1,5E+03\n", "a\t1234\nb\t5\nc\t1500\n", "word;count", NULL},
        {"a 1 234\nb 5\n", "a 1\t234\nb\t5\n", "if its digits belong to the count", NULL},
    };
    expect_lists(cases, COUNT_OF(cases));
}

Test(word_lists, as_spreadsheets_save_them) {
    static const list_case cases[] = {
        {"sep=;\nMy words;;\n;;\nword;count;\na;1;\n;;\nb;2;\n", "a\t1\nb\t2\n", "skipped", NULL},
        {"\"a, b\",3\n\"6\"\"\",4\nc,5\n", "6\"\t4\na, b\t3\nc\t5\n", "took the quotes", NULL},
        {"word,count\na,1\nb,2\nTotal,3\n", "a\t1\nb\t2\n", "list:4: skipped \"Total,3\"", NULL},
        {"word,count\na,1\nb,2\ntotal,4\n", "a\t1\nb\t2\ntotal\t4\n", "read as", NULL},
        {"a\t1\nb\t2\ntotal\t3\n", "a\t1\nb\t2\ntotal\t3\n", "kept \"total", NULL},
        {"\"a\"\n\"b c\"\n", "a\t1\nb c\t1\n", "took the quotes", NULL},
        {"a;\nb;\n;\n", "a\t1\nb\t1\n", "dropped the \";\"", NULL},
        {"Word\n\"a, b\"\nc\n", "a, b\t1\nc\t1\n", "skipped \"Word\"", "list.csv"},
        {"```\na\nb\n```\n", "a\t1\nb\t1\n", "skipped", NULL},
    };
    expect_lists(cases, COUNT_OF(cases));
}

Test(word_lists, a_header_picks_columns_from_a_wider_table) {
    static const list_case cases[] = {
        {"word,count,remark\na,5,ok\n\"b, c\",6,\n", "a\t5\nb, c\t6\n", "column 1 of 3", NULL},
        {"Top words\nrank;Word;pos;Freq\n1;a;noun;1.234\n2;b;;7\n", "a\t1234\nb\t7\n",
         "column 2 of 4", NULL},
        {"\tword\tcount\n0\ta\t5\n1\tb\t6\n", "a\t5\nb\t6\n", "column 2 of 3", NULL},
        {"id\tword\tcount\n\ta\t5\n2\t\t6\n", "a\t5\n", "list:3: skipped", NULL},
        {"id,word\n7,a\n8,b\n", "a\t1\nb\t1\n", "took the numbers for ids", NULL},
        {"word\tmeaning\na\tone\n", "a\t1\n", "left out all others", NULL},
        {"word,remark\na,ok\nb,\n", "a\t1\nb\t1\n", "left out all others", "list.csv"},
    };
    expect_lists(cases, COUNT_OF(cases));
}

Test(word_lists, ids_and_ranks_are_no_counts) {
    static const list_case cases[] = {
        {"id,city\n17,Oslo\n42,Bern\n", "Bern\t1\nOslo\t1\n", "ids, ranks", NULL},
        {"town\tgeonameid\nOslo\t17\nBern\t42\n", "Bern\t1\nOslo\t1\n", "ids, ranks", NULL},
        {"Surname,Rank\nHill,1\nHall,2\n", "Hall\t1\nHill\t1\n", "ids, ranks", NULL},
        {"Surname,Rank\nHill,1\nHall,2\n", "Hall\t1\nHill\t2\n", "turned the ranks",
         "--count-column rank list"},
        {"rank,lemma\n1,the\n2,to\n3,to\n", "the\t3\nto\t2\n", "turned the ranks",
         "--count-column rank list"},
        {"1. the\n2. of\n3. and\n", "and\t1\nof\t1\nthe\t1\n", "each row counts 1", NULL},
        {"the 1\nof 2\nand 3\n", "and\t3\nof\t2\nthe\t1\n", "if they are ranks", NULL},
    };
    expect_lists(cases, COUNT_OF(cases));
}

Test(word_lists, other_figures_are_scaled_to_counts_in_the_same_order) {
    static const list_case cases[] = {
        {"the 0.05\ntho 0.0004\n", "the\t500\ntho\t4\n", "scaled the figures", NULL},
        {"a;1\nb;0,5\n", "a\t10\nb\t5\n", "scaled the figures", NULL},
        {"word\tzipf\na\t7.73\nb\t1.5\n", "a\t773\nb\t150\n", "scaled the figures", NULL},
        {"a\t2e-3\nb\t5e-7\n", "a\t20000\nb\t5\n", "scaled the figures", NULL},
        {"a\t12%\nb\t0.5%\n", "a\t120\nb\t5\n", "scaled the figures", NULL},
        {"a\t-1\nb\t-3\n", "a\t100000000000000\nb\t1000000000000\n", "scaled the figures", NULL},
    };
    expect_lists(cases, COUNT_OF(cases));
}

Test(word_lists, tables_as_people_type_them) {
    static const list_case cases[] = {
        {"ALDER   1.006  1.006   1\nBIRCH   0.810  1.816   2\n", "ALDER\t1006\nBIRCH\t810\n",
         "runs of spaces", NULL},
        {"Word       Count  Rank\nthe         5000     1\ninformation 3000     2\n",
         "information\t3000\nthe\t5000\n", "runs of spaces", NULL},
        {"SMITH       24429  1\nROUTE 66    19328  2\nWASHINGTON  16252  3\nCHRISTENSEN 14370  4\n",
         "CHRISTENSEN\t14370\nROUTE 66\t19328\nSMITH\t24429\nWASHINGTON\t16252\n", "runs of spaces",
         NULL},
        {"AK,F,1910,Mary,14\nAK,F,1910,Annie,12\n", "Annie\t12\nMary\t14\n", "column 4 of 5", NULL},
        {"name,2019,2020\nEmma,5,7\n", "Emma\t7\n", "list:1: skipped",
         "--column 1 --count-column 3 list"},
        {"id,name\n1,a\tb\n2,c\n", "a b\t1\nc\t1\n", "as a space", "--column name list"},
        {"cat 5 noun\ndog 7 noun\nhot dog 3 noun\n", "cat\t1\ndog\t1\nhot\t1\n",
         "list:3: took \"hot\"", "--column 1 list"},
        {"cat,5,noun\ndog,7,noun\n", "cat\t5\ndog\t7\n", "counts from column 2", NULL},
        {"cat\t5\tnoun\ndog\t7\tnoun\n", "cat\t5\ndog\t7\n", "counts from column 2", NULL},
        {"cat 5 noun\ndog 7 noun\n", "cat 5 noun\t1\ndog 7 noun\t1\n", "look like a table's rows",
         NULL},
        {"cat 5 noun\ndog 7 noun\n", "cat\t5\ndog\t7\n", "took spaces",
         "--column 1 --count-column 2 list"},
        {"100: frog\n94: dog\n", "dog\t94\nfrog\t100\n", "took \":\"", NULL},
        {"frog|100\ndog|94\n", "dog\t94\nfrog\t100\n", "took \"|\"", NULL},
        {"| word | count |\n|--|--:|\n| frog | 100 |\n| dog | 94 |\n", "dog\t94\nfrog\t100\n",
         "took \"|\"", NULL},
        {"CAT  K AE1 T\nDOG  D AO1 G\n", "CAT  K AE1 T\t1\nDOG  D AO1 G\t1\n",
         "look like a table's rows", NULL},
        {"CAT  K AE1 T\nDOG  D AO1 G\n", "CAT\t1\nDOG\t1\n", "runs of spaces", "--column 1 list"},
        {"Word\tFREQcount\tCDcount\nthe\t900\t80\n", "the\t900\n", "counts from column 2", NULL},
        {"word\tcount\tx\n\"Stara\t7\ta\nso\t3\tb\"\n", "\"Stara\t7\nso\t3\n", "column 1 of 3",
         NULL},
        {"a\tn\n\"x\ty\"\tAcme\n", "Acme\t1\n", NULL, "--column n list"},
        {"a\tn\n\"x\ty\"\tAcme\n", "x y\t1\n", "as a space", "--column a list"},
        {"\"x\ty\"\t3\nb\t4\n", "b\t4\nx y\t3\n", "as a space", NULL},
        {"word|count\n\"a\nb\"|1\n", "a b\t1\n", "as a space", NULL},
        {"| word | count |\n|--|--|\n| a\\|b | 3 |\n| \"c\" | 4 |\n", "\"c\"\t4\na|b\t3\n",
         "took \"|\"", NULL},
        {"word,count\n\"a\nb\",1\nc,2\n", "a b\t1\nc\t2\n", "list:2: took a line break", NULL},
    };
    expect_lists(cases, COUNT_OF(cases));
}

#define TOWNS "Towns, 2024\nid,Name,Note,People\n1,Tartu,\"old,\nsmall\",97\n2,\"New York\",,8000\n"

Test(word_lists, the_user_names_the_columns) {
    static const list_case cases[] = {
        {TOWNS, "New York\t1\nTartu\t1\n", "list:1: skipped", "--column name list"},
        {TOWNS, "New York\t8000\nTartu\t97\n", "list:1: skipped",
         "--column Name --count-column people list"},
        {TOWNS, "New York\t8000\nTartu\t97\n", "list:2: skipped",
         "--column 2 --count-column 4 list"},
        {TOWNS, "old, small\t1\n", "list:5: skipped", "--column note list"},
        {"Name\nSmith, John\n", "Smith, John\t1\n", NULL, "--column name list"},
        {"zip;town\n00501;a\n7;b\n", "00501\t1\n7\t1\n", NULL, "--column zip list"},
        {"a\tb\nc\td\n", "b\t1\nd\t1\n", "found no header", "--column 2 list"},
    };
    expect_lists(cases, COUNT_OF(cases));
    write_file("towns", TOWNS);
    expect_output("gsearch --list towns --column name -n1 Tarto", 0, "Tartu\t1\n");
    expect_output(
        "echo Oslo | gidx build -; gidx add --column name --count-column people towns; gidx dump\n"
        "gidx remove --column name towns; gidx dump",
        0, "New York\t8000\nOslo\t1\nTartu\t97\nOslo\t1\n");
    expect_refusal("gidx build --column city towns",
                   "towns: no column is called \"city\"; the first row has \"id\", \"Name\"");
    expect_refusal("gidx build --column 9 towns", "there is no column 9");
    expect_refusal("gidx build --column name --count-column note towns",
                   "towns:3: \"old, small\" is not a count");
    expect_refusal("yes a | head -20002 | paste -sd, | gidx build --column 1 -",
                   "limit of 20000 columns");
    expect_output("gidx dump", 0, "Oslo\t1\n");
}

Test(word_lists, a_dump_reads_back_whatever_its_entries_look_like) {
    static const char *const dumps[] = {
        "count\t1\nword\t1\n",  "\"a\"\t1\n\"b\"\t2\n",
        "# a title\t1\nb\t1\n", "1\t5\n2\t6\n",
        "a,1\t1\nb;2\t1\n",     "```\t1\n",
        "sep=;\t1\nx;\t1\n",    "word,count,n\t1\nx\t1\n",
        "\"a\t1\nb\"\t2\n",     "\"a\"\"b\"\t1\n\"c\t1\nd\"\t2\n",
    };
    for (size_t i = 0; i < COUNT_OF(dumps); i++)
        expect_lists(&(list_case){dumps[i], dumps[i], "word<TAB>count", NULL}, 1);
}

Test(word_lists, what_cannot_be_read_is_refused_with_its_line) {
    static const char *const cases[][2] = {
        {"a 1\nb -3\n", "list:2: \"-3\" is not a count"},
        {"a\t18446744073709551616\n", "list:1: \"18446744073709551616\" is not a count"},
        {"word,count\na,1\nb,#N/A\n", "list:3: \"#N/A\" is not a count"},
        {"a\t1\nb\t12,34,567\n", "list:2: \"12,34,567\" is not a count"},
        {"a\t1\nb\tc\n", "list:2: \"c\" is not a count"},
        {"a\tb\nc\td\n", "an entry may not hold a tab"},
        {"a\t1\nb\tc\t2\n", "list:2: the line has 3 columns"},
        {"7,1,4\n9,2,5\n", "a table of 3 columns"},
        {"word,count,pos\na,b,1,x\n", "list:2: the line has 4 columns, but the header has 3"},
        {"word,count\n\"a\nb,1\n", "list:2: a quote opens"},
        {"word,count\n", "no entries"},
        {"\uFEFF \n\n", "no entries"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_file("list", cases[i][0]);
        expect_refusal("gidx build list", cases[i][1]);
    }
    expect_refusal("printf 'apple\\npe\\0ar\\n' | gidx build -",
                   "stdin:2: an entry may not hold a NUL");
}
