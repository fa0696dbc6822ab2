/* Error rates of transcripts. */
#include "common/base/vec.h"
#include "tests/support/shell.h"

TestSuite(transcripts, .init = scratch_enter, .fini = scratch_leave);

#define RATE " | tail -1 | cut -f2"

Test(transcripts, rates_are_those_of_jiwer_4) {
    static const char *const cases[][3] = {
        {"mat dog on ÿ a", "dog mat ÿ on ÿ a", "0.4\n"},
        {"so.  it,  so.  on", "it, Cat the", "0.75\n"},
        {"Cat mat it, dog dog dog", "Cat Cat it, cat dog dog ÿ the", "0.666667\n"},
        {"mat é it, ran é ran dog", "é cat ran ran", "0.571429\n"},
        {"dog on on a so. it, it, é", "dog on on so. it, ran", "0.375\n"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        cr_expect_str_eq(
            shell("gdist --words --totals '%s' '%s'" RATE, cases[i][0], cases[i][1]).out,
            cases[i][2]);
}

Test(transcripts, a_tables_header_and_names_are_not_scored) {
    static const char *const tables[] = {
        "reference\tprediction\na b\ta x y\n",
        "Hypothesis,Ground truth\na x y,a b\n",
        "reference\twhisper\na b\ta x y\n",
        "prediction\ttarget\na x y\ta b\n",
        "id\thyp\ttext\nu1\ta x y\ta b\n",
        "ground_truth,model_output\na b,a x y\n",
        "u1\ta b\ta x y\n",
        "file,seconds,ref,hyp\nu1.wav,3.5,\"a\nb\",a x y\n",
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        write_file("table", tables[i]);
        expect_noted("gdist --words --totals --pairs table" RATE, "1\n", "gdist: table");
    }
    expect_output("echo lonely | gdist --words --totals --pairs -", 2, "");
    expect_refusal("gdist --words --totals --pairs -", "no pair was scored");
}

Test(transcripts, files_pair_line_for_line) {
    write_file("ref", "a b\n\nc d\r\n");
    write_file("hyp", "a x\ny\n\n");
    expect_noted("gdist --words --files ref hyp", "1\n1\n2\n", NULL);
    expect_noted("gdist --words --totals --files ref - < hyp" RATE, "1\n", NULL);
    expect_refusal("echo e >> hyp; gdist --files ref hyp", "ref has 3 lines and hyp has 4");
    expect_output("gdist --files ref hyp", 2, "");
    expect_refusal("gdist --files - -", "standard input can give only one");
}

Test(transcripts, files_pair_by_name) {
    write_file("ref", "u1 a b\nu2\tc d\n");
    write_file("hyp", "u2\n\nu1 a x\n");
    expect_noted("gdist --words --files --ids ref hyp", "u1\t1\nu2\t2\n", NULL);
    expect_noted("gdist --words --totals --files --ids ref hyp" RATE, "0.75\n", NULL);
    expect_noted("printf 'id,text\\nu2,\\nu1,\"a x\"\\n' | gdist --words --files --ids ref -",
                 "u1\t1\nu2\t2\n", "stdin:1: skipped the line as a header");
    expect_refusal("echo u3 e >> hyp; gdist --files --ids ref hyp",
                   "hyp:4: ref has no line named \"u3\"");
    expect_refusal("echo u1 f >> ref; gdist --files --ids ref hyp",
                   "ref:3: the name \"u1\" is also on line 1");
}

Test(transcripts, a_day_of_speech_on_one_line) {
    expect_output("seq 200000 | paste -sd' ' > ref\n"
                  "seq 200000 | sed '10~20d; 15~20s/$/x/; 19~20s/$/ y/' | paste -sd' ' > hyp\n"
                  "gdist --words --totals --files ref hyp | cut -f2 | xargs",
                  0, "10000 10000 10000 0.15\n");
    expect_refusal("seq 500001 | paste -sd' ' > ref; gdist --words --totals --files ref hyp",
                   "limit of 500000 words");
}
