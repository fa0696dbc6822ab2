/* Reading and writing costs. */
#include <criterion/criterion.h>
#include <stdio.h>

#include "common/base/vec.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

TestSuite(costs, .init = scratch_enter, .fini = scratch_leave);

Test(costs, are_read_exactly_and_rounded_to_six_places) {
    static const struct {
        const char *text;
        gs_cost cost;
    } cases[] = {
        {"0", 0},
        {"1", 1000000},
        {"+1", 1000000},
        {"007", 7000000},
        {"1.", 1000000},
        {".5", 500000},
        {"0,25", 250000},
        {"1,000", 1000000},
        {"15e-1", 1500000},
        {"1,5E+02", 150000000},
        {"0.000001", 1},
        {"0.0000005", 1},
        {"0.00000049999", 0},
        {"0.9999995", 1000000},
        {"5e-7", 1},
        {"5e-8", 0},
        {"0.30000000000000004", 300000},
        {"0e999999999999", 0},
        {"1e-999999999999", 0},
        {"0.00000000000000000000000001e26", 1000000},
        {"1000000.000001", 1000000000001},
        {"1e999999999999", GS_COST_INFINITE},
        {"99999999999999999999999", GS_COST_INFINITE},
        {"inf", GS_COST_INFINITE},
        {"Infinity", GS_COST_INFINITE},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        gs_cost cost = -1;
        cr_expect(gs_cost_parse(cases[i].text, &cost, NULL) == GS_OK && cost == cases[i].cost,
                  "%s gave %lld", cases[i].text, (long long)cost);
    }
}

Test(costs, refuse_what_is_no_number_or_is_negative) {
    static const char *const texts[] = {
        "",    ".",     "+",       "e5",  "1e",  "1e+", "nan", "NaN",   "0x10", "1.2.3",
        "1 2", "1,2,3", "1,000.5", "50%", "1/2", "１",  "-1",  "-1e-9", "-inf",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        gs_cost cost = 0;
        gs_error error = {GS_OK, ""};
        cr_expect_eq(gs_cost_parse(texts[i], &cost, &error), GS_ERROR_INPUT, "%s", texts[i]);
        cr_expect(strstr(error.message, texts[i][0] == '-' ? "negative" : "not a cost") != NULL,
                  "%s", error.message);
    }
}

Test(costs, print_in_their_shortest_form_and_read_back) {
    dice random = {1, LETTERS_FEW};
    for (size_t i = 0; i < 20000; i++) {
        gs_cost cost = (gs_cost)roll(&random, 100000);
        for (size_t zeros = roll(&random, 12); zeros > 0; zeros--)
            cost *= 10;
        char expected[2 * GS_COST_TEXT_SIZE];
        int length = snprintf(expected, sizeof expected, "%lld.%06lld",
                              (long long)(cost / GS_COST_ONE), (long long)(cost % GS_COST_ONE));
        while (expected[length - 1] == '0')
            length--;
        expected[length - (expected[length - 1] == '.')] = '\0';
        char text[GS_COST_TEXT_SIZE];
        gs_cost again = -1;
        cr_assert_eq(gs_cost_format(cost, text), strlen(expected));
        cr_assert_str_eq(text, expected);
        cr_assert(gs_cost_parse(text, &again, NULL) == GS_OK && again == cost, "%s", text);
    }
}

Test(costs, add_exactly_and_the_threshold_is_inclusive) {
    write_file("rules", "a:x:0.1\nb:y:0.2\n");
    expect_output("echo xy | gidx build -r rules -\n"
                  "for k in 0.3 0,3 3e-1 0.2999995; do gsearch -k $k ab; done",
                  0, "xy\t0.3\nxy\t0.3\nxy\t0.3\nxy\t0.3\n");
    expect_output("gsearch -k 0.299999 ab", 1, "");
    expect_refusal("gsearch -k -1 ab", "-k: the cost -1 is negative");
    expect_refusal("gsearch -k nan ab", "-k: \"nan\" is not a cost");
}

Test(costs, a_step_past_a_million_is_never_taken) {
    write_file("dear", ">rep:1000000\n>add:inf\n>rem:inf\n");
    write_file("dearer", ">rep:1000000.000001\n>add:inf\n>rem:inf\nab:xy:1000000.000001\n");
    expect_output("printf 'xy\\nxyz\\n' | gidx build -; gsearch -r dear -k inf ab", 0,
                  "xy\t2000000\n");
    expect_output("gsearch -r dearer -k inf ab || gsearch -r dearer -n 5 ab", 1, "");
}
