/* The command: which names meet, and what becomes of the tables. */
#include "common/base/vec.h"
#include "tests/support/shell.h"

static void start(void) {
    scratch_enter();
    write_file("firms", "code,name\n007,Acme Trading\n008,Globex\n");
}

TestSuite(gjoin, .init = start, .fini = scratch_leave);

#define JOIN "gjoin --on name left firms"
#define ACME "007,Acme Trading,1\n"

Test(gjoin, names_meet_in_the_ways_that_they_are_miswritten) {
    static const char *const pairs[][2] = {
        {"Mcrosoft Corp.", "Microsoft Corporation"},
        {"Smith John", "John Smith"},
        {"sun flower oil", "Sunflower Oil"},
        {"BlueRidge Mountains", "Blue Ridge Mountains"},
        {"HewletPackard", "Hewlett-Packard"},
        {"goldmansacks", "Goldman Sachs"},
        {"SAO PAULO", "São Paulo"},
        {"Ｕ.Ｓ.Ａ. Today", "USA Today"},
        {"OBrien Glass", "O’Brien Glass"},
        {"V0lkswagen", "Volkswagen"},
        {"Apollo 13 (film)", "Apollo 13"},
        {"apolo 11", "Apollo 11"},
        {"c++ primer", "C++ Primer"},
        {"c primer", "C Primer"},
        {"东京大学医学部", "东京大学医学院"},
        {"삼성 전자", "삼성전자"},
        {"Мосвка", "Москва"},
        {"שָׁלוֹם", "שלום"},
        {"!!!", "!!!"},
    };
    expect_output("echo id,name | tee left > right", 0, "");
    for (size_t i = 0; i < COUNT_OF(pairs); i++)
        cr_assert_eq(
            shell("echo '%zu,%s' >> left; echo '%zu,%s' >> right", i, pairs[i][0], i, pairs[i][1])
                .status,
            0);
    expect_noted("gjoin --on name left right | awk -F, '$1 != $3'",
                 "id,name,id_right,name_right,score\n", "19 of 19 rows matched");
}

Test(gjoin, other_forms_of_letters_and_digits_are_the_plain_ones) {
    write_file("left", "name\nHenry Ⅶ\nPipe 1½\n①号館\n١٢ شارع\nﾊﾟﾝ\n㈱日立\n𝐀𝐜𝐦𝐞™\nʿAmman\n");
    write_file("right", "name\nHenry Ⅷ\nHenry VII\nPipe 1¼\nPipe 1 1/2\n②号館\n1号館\n12 شارع\n"
                        "ハン\nパン\n(株)日立\nAcme\nAmman\n");
    expect_noted("gjoin --on name --min 1 left right | cut -d, -f2",
                 "name_right\nHenry VII\nPipe 1 1/2\n1号館\n12 شارع\nパン\n(株)日立\nAcme\nAmman\n",
                 "8 of 8");
}

Test(gjoin, one_roman_numeral_is_no_slip_for_another) {
    write_file("left", "name\nHenry VII\nRocky II\nLouis XIV\nGeorge VIII\nHenri VIII\n");
    write_file("right", "name\nHenry VIII\nRocky III\nLouis XVI\nGeorge VI\n");
    expect_noted("gjoin --on name left right | cut -d, -f2", "name_right\n\n\n\n\nHenry VIII\n",
                 "1 of 5");
}

Test(gjoin, groups_of_digits_are_run_together_but_not_fractions) {
    write_file("left", "name\nCola 1.5 l\n1000 Islands\nRoute 2 500\n");
    write_file("right", "name\nCola 15 l\n1 000 Islands\nRoute 2500\n");
    expect_noted("gjoin --on name left right | cut -d, -f2",
                 "name_right\n\n1 000 Islands\nRoute 2500\n", "2 of 3");
}

Test(gjoin, long_names_whose_letters_repeat_take_little_time) {
    expect_output(
        "awk 'BEGIN { split(\"北 京 大\", letters); print \"name\"; for (i = 0; i < 400; i++) {"
        " for (j = 0; j < 990; j++) printf \"%s\", letters[1 + int(3 * rand())]; print \"\" } }'"
        " > right; sed '2,$s/$/学/' right > left",
        0, "");
    expect_noted("timeout 30 gjoin --on name -j 1 --min 0 left right | wc -l", "401\n",
                 "400 of 400");
}

Test(gjoin, rules_join_words_and_phrases) {
    write_file("left", "name\nSt Paul\nNY\nrnodern\n");
    write_file("right", "name\nSaint Paul\nPort Paul\nNew York\nmodern\nrodern\n");
    write_file("rules", "St:Saint:0.1\nny:new york:0.1\nrn:m:0.1\n");
    expect_noted("gjoin --on name -r rules left right | cut -d, -f2",
                 "name_right\nSaint Paul\nNew York\nmodern\n", "3 of 3");
    expect_noted("gjoin --on name left right | cut -d, -f2 | tail -2", "\nrodern\n", "of 3");
}

Test(gjoin, empty_and_absent_names_match_nothing) {
    write_file("left", "id,name\n1,\n2,-\n3,Initech\n");
    write_file("right", "name\n-\n\nGlobex\n");
    expect_output("gjoin --on name --min 0 left right", 1,
                  "id,name,name_right,score\n1,,,\n2,-,,\n3,Initech,,\n");
    expect_output("echo name | gjoin --on name - right", 1, "name,name_right,score\n");
    expect_output("echo name | gjoin --on name left - | wc -l", 0, "4\n");
}

Test(gjoin, same_keeps_rows_apart) {
    write_file("left", "town,land,state\nParis,us,Texas\nParis, FR ,\nParis,de,\nParis,u,sTexas\n");
    write_file("right", "town,country,state\nParis,FR,\nParis,US,Idaho\nParis,US,Texas\n");
    expect_noted("gjoin --on town --same land=country --same state left right | cut -d, -f5,6",
                 "country,state_right\nUS,Texas\nFR,\n,\n,\n", "2 of 4 rows matched");
}

Test(gjoin, rivals_share_the_chance_and_equal_names_do_not) {
    write_file("left", "name\nacme trading\nAcme\n");
    write_file("right", "id,name\n1,ACME Trading\n2,acme trading\n3,Acme Mining\n");
    expect_noted("gjoin --on name -n 2 left right | sed -n 2,3p",
                 "acme trading,2,acme trading,1\nacme trading,1,ACME Trading,1\n", "lower --min");
    expect_output("head -n 2 left | gjoin --on name -n 2 - right 2>&1 > /dev/null", 0,
                  "gjoin: 1 of 1 row matched; 0 doubtful (score under 0.8)\n");
    expect_noted(
        "gjoin --on name -n 9 --min 0 left right | awk -F, '$1 == \"Acme\" { print $4 < 0.6 }'",
        "1\n1\n1\n", "1 doubtful");
}

Test(gjoin, tables_are_read_as_they_are_saved) {
    static const char *const cases[][2] = {
        {"\xEF\xBB\xBFid;NAME\r\n1,5;acme trading\r\n",
         "id,NAME,code,name,score\n\"1,5\",acme trading," ACME},
        {"Our customers\n\nid\tname\n01\tAcme Trading\n",
         "id,name,code,name_right,score\n01,Acme Trading," ACME},
        {"Name,\nid,name\n1,Acme Trading\n", "id,name,code,name_right,score\n1,Acme Trading," ACME},
        {"sep=;\nid;name\n1;\"Acme\r\nTrading\"\n",
         "id,name,code,name_right,score\n1,\"Acme\r\nTrading\"," ACME},
        {"id,name\n 1 ,\"Acme \"\"Trading\"\"\"\n\n,\n3\n",
         "id,name,code,name_right,score\n 1 ,\"Acme \"\"Trading\"\"\"," ACME ",,,,\n3,,,,\n"},
        {"id,name\n1,Acme Trading,x\n2,b,y\n",
         "id,name,column_3,code,name_right,score\n1,Acme Trading,x," ACME "2,b,y,,,\n"},
        {"id,name\n1\n2\n3\n4,Acme Trading,,\n",
         "id,name,code,name_right,score\n1,,,,\n2,,,,\n3,,,,\n4,Acme Trading," ACME},
        {"name\nTrading, x\n\nAcme, Trading\nName, Inc.\nx\ny\nz\n\n",
         "name,code,name_right,score\n\"Trading, x\",,,\n,,,\n\"Acme, Trading\"," ACME
         "\"Name, Inc.\",,,\nx,,,\ny,,,\nz,,,\n"},
        {"\"name\"\t\"n\"\n\"1\"\t\"Acme Trading\"\t4\n\"2\"\t\"b\"\t5\n",
         ",name,n,code,name_right,score\n1,Acme Trading,4," ACME "2,b,5,,,\n"},
        {"| id | name |\n|--|--|\n| 1 | Acme Trading |\n",
         "id,name,code,name_right,score\n1,Acme Trading," ACME},
        {"| id | name |\n|-|-|\n| - | - |\n| 1 | Acme Trading |\n+---+---+\n",
         "id,name,code,name_right,score\n-,-,,,\n1,Acme Trading," ACME},
        {"id|name|x\n|Acme Trading|\n2|b|3\n",
         "id,name,x,code,name_right,score\n,Acme Trading,," ACME "2,b,3,,,\n"},
        {"id | name | x\n--|--|--\n| 1 | Acme Trading |\n",
         "id,name,x,code,name_right,score\n1,Acme Trading,," ACME},
        {"id | name |\n--|--|\n| 1 | Acme Trading |\n",
         "id,name,code,name_right,score\n1,Acme Trading," ACME},
        {" id | name | x\n---+---+---\n | Acme Trading | \n 2 | b | 3\n",
         "id,name,x,code,name_right,score\n,Acme Trading,," ACME "2,b,3,,,\n"},
        {"id|name\n1|b|\n|Acme Trading|\n",
         "id,name,code,name_right,score\n1,b,,,\n,Acme Trading," ACME},
        {"| id | name\n|--|--\n| 1 | b\n| 2 | Acme Trading |\n",
         ",id,name,code,name_right,score\n,1,b,,,\n,2,Acme Trading," ACME},
        {"id | name\n--|--\n| 1 | Acme Trading |\n| 2 | b |\n3 | c | x | y\n",
         "id,name,column_3,column_4,code,name_right,score\n1,Acme Trading,,," ACME
         "2,b,,,,,\n3,c,x,y,,,\n"},
        {"id | name\n--|--\n| 1 | Acme Trading |\n",
         "id,name,code,name_right,score\n1,Acme Trading," ACME},
        {"score,name,name_right,name\n1,Acme Trading,2,3\n",
         "score_left,name,name_right,name_left,code,name_right_2,score\n1,Acme Trading,2,3," ACME},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        write_file("left", cases[i][0]);
        expect_output(JOIN " --min 0.99", 0, cases[i][1]);
    }
}

/* The left table's two columns, as CSV without the header. */
static void expect_cells(const char *table, const char *cells) {
    write_file("left", table);
    expect_output(JOIN " --raw | sed '1d; s/,,,$//'", 0, cells);
}

Test(gjoin, spaces_between_bars_are_padding_only_where_the_header_has_it) {
    expect_cells("id|name\n 007 |x \n", " 007 ,x \n");
    expect_cells("|id|name|\n| 007 |x|\n", " 007 ,x\n");
    expect_cells("id | name\n 007 | x\n", "007,x\n");
    expect_cells("|id|name|\n|-|-|\n| 007 |x|\n", "007,x\n");
}

Test(gjoin, a_bar_in_a_cell_is_quoted_or_escaped) {
    expect_cells("| id | name |\n|--|--|\n| a\\|b | \\| |\n| C:\\x | y\\|\n", "a|b,|\nC:\\x,y|\n");
    expect_cells("id|name\na\\|b|x\nC:\\|y\n\"a|b\"|z\n", "a|b,x\nC:\\,y\na|b,z\n");
    expect_cells("| id | name |\n| \"a\nb\" | x |\n", "\"a\nb\",x\n");
}

Test(gjoin, a_ruled_table_keeps_its_quotes_and_dashes) {
    expect_cells("| id | name |\n| - | - |\n| \" | \" |\n| \"a\" | x |\n| - | - |\n| -- | -- |\n",
                 "\"\"\"\",\"\"\"\"\n\"\"\"a\"\"\",x\n-,-\n--,--\n");
    expect_cells("id|name\n1|x\n--|--\n", "1,x\n--,--\n");
    expect_cells("| name |\n|--|\n| x |\n| |\n", "x\n\n");
    expect_cells("```\n| id | name |\n|--|--|\n| 1 | x |\n```\n", "1,x\n");
}

Test(gjoin, a_quote_that_might_join_two_whole_rows_gets_a_note) {
    expect_cells("id\tname\n\"a\tb\nc\"\td\n", "\"\"\"a\",b\n\"c\"\"\",d\n");
    expect_noted(JOIN " | wc -l", "3\n", "left:2: a quote might make one row");
    expect_cells("id\tname\r\n\"a\tb\nc\"\td\r\n", "\"a\tb\nc\",d\n");
}

Test(gjoin, lines_that_each_close_a_quote_and_open_one_stay_apart) {
    expect_output("(printf 'id\\tname\\n'; yes 'x\"\t\"y' | head -n 100000) > left", 0, "");
    expect_noted(JOIN " | uniq -c | awk '{ print $1 }'", "1\n100000\n", "0 of 100000 rows");
}

Test(gjoin, other_encodings_are_read_when_named) {
    write_file("left", "id,name\n\xE9,Acme Trading\n");
    expect_refusal(JOIN, "left:2: not valid UTF-8");
    expect_noted(JOIN " --encoding latin1 | tail -1", "é,Acme Trading," ACME, "1 of 1 row matched");
}

Test(gjoin, text_stays_text) {
    write_file("left", "@id,name\n=1+1,Acme Trading\n-5.5,-\n\" +x,y\",\033[2J\n");
    expect_noted(JOIN,
                 "'@id,name,code,name_right,score\n'=1+1,Acme Trading," ACME
                 "-5.5,-,,,\n\"' +x,y\",\"\033[2J\",,,\n",
                 "before 3 cells");
    expect_noted(JOIN " --raw | grep -c \"'\" || true", "0\n", "1 of 3");
    expect_noted(
        JOIN " --json | tail -n 1",
        "{\"@id\":\" "
        "+x,y\",\"name\":\"\\u001b[2J\",\"code\":null,\"name_right\":null,\"score\":null}\n",
        "1 of 3");
    expect_output("script -qec '" JOIN "' /dev/null | grep -cF '\\x1B[2J'", 0, "1\n");
}

Test(gjoin, explain_says_which_word_met_which) {
    write_file("left", "name\nThe Acne\n");
    expect_noted(JOIN " --min 0 --explain | cut -d, -f5",
                 "explanation\n\"the (only left); acne ~ acme (0.74); trading (only right)\"\n",
                 "1 of 1");
    expect_noted(JOIN " --min 0 --explain --json | grep -o '\"explanation.*'",
                 "\"explanation\":[{\"left\":\"the\",\"right\":null,\"likeness\":0},{\"left\":"
                 "\"acne\",\"right\":\"acme\",\"likeness\":0.74},"
                 "{\"left\":null,\"right\":\"trading\",\"likeness\":0}]}\n",
                 "1 of 1");
}

Test(gjoin, a_name_past_the_limit_keeps_its_row) {
    expect_output(
        "(echo name; yes \"$(yes acme | head -300 | xargs)\" | head -7; echo Globex) > left", 0,
        "");
    expect_noted(JOIN " | cut -d, -f2 | xargs", "code 008\n", "left:2: a name");
    expect_noted(JOIN " | wc -l", "9\n", "in all, 7 rows are too long");
    expect_noted("gjoin --on name firms left | cut -d, -f3 | xargs", "name_right Globex\n",
                 "left:2: a name");
}

Test(gjoin, mistakes_are_named) {
    write_file("left", "A title\nid,firm\n1,Acme\n");
    expect_refusal(JOIN, "left: no column is called \"name\"; the first row has \"id\", \"firm\"");
    expect_refusal("gjoin --on firm=name --same id left firms",
                   "firms: no column is called \"id\"");
    expect_refusal("gjoin --on name /dev/null firms", "it is empty");
    expect_refusal("gjoin left firms", "--on NAME");
    expect_refusal("gjoin --on name= left firms", "LEFT_NAME=RIGHT_NAME");
    expect_refusal("gjoin --on name firms", "give two tables");
    expect_refusal("gjoin --on name - -", "standard input can give only one");
    expect_refusal(JOIN " --min 80", "from 0 to 1");
    expect_refusal("gjoin --on name firms firms > /dev/full", "cannot write the output");
}

Test(gjoin, tied_letters_meet_their_typed_forms) {
    write_file("right", "name\nŒuf\nNeuf\nÆrø\nBero\nÞór\nDor\nCoeur\nCour\n");
    write_file("left", "name\nOeuf\nAero\nThor\nCœur\n");
    expect_output("gjoin --on name left right 2> /dev/null", 0,
                  "name,name_right,score\nOeuf,Œuf,1\nAero,Ærø,1\nThor,Þór,1\nCœur,Coeur,1\n");
}

Test(gjoin, a_tied_letter_may_have_an_accent) {
    write_file("right", "name\nÆble\nÆlfred\nOslo\n");
    write_file("left", "name\nǼble\nǢlfred\n");
    expect_output("gjoin --on name left right 2> /dev/null | cut -d, -f3 | xargs", 0,
                  "score 1 1\n");
}

Test(gjoin, rules_are_folded_as_names_are) {
    write_file("right", "name\nTor\nSeby\nKelle\nOslo\n");
    write_file("left", "name\nÞór\nSæby\nKıllı\n");
    write_file("rules", "þ:t:0.1\næ:e:0.1\nı:e:0.1\næ:ae:0.1\n");
    expect_output(
        "gjoin --on name -r rules --min 0.95 left right 2> /dev/null | cut -d, -f2 | xargs", 0,
        "name_right Tor Seby Kelle\n");
}

Test(gjoin, a_title_with_a_bar_does_not_shift_the_cells) {
    write_file("left", "Report | 2024\nid|name|x\n1|b|c\n|Acme Trading|\n");
    write_file("right", "name\nAcme Trading\n");
    expect_output("gjoin --on name left right 2> /dev/null | tail -n 1", 0,
                  ",Acme Trading,,Acme Trading,1\n");
}

Test(gjoin, a_rule_for_a_mark_that_names_lose_inserts_nothing) {
    write_file("right", "name\nاحسان\nOslo\n");
    write_file("left", "name\nحسن\n");
    write_file("rules", "\u064E:ا:0.1\n\u064E\uFEFF:a:0.1\n");
    expect_output("gjoin --on name -r rules left right 2> /dev/null", 1,
                  "name,name_right,score\nحسن,,\n");
}
