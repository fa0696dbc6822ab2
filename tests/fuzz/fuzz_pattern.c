/* A query, as a pattern and as plain text. With every letter escaped, the two must agree. */
#include "tests/fuzz/harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static gs_index *index;
    if (index == NULL)
        index = sample_index("f:ph:0.2\n:mine:0.3\nn:kn:0.2:start\nss:ß:0\nt::0.1:end\n>swap:1");
    const span query = {(const char *)data, size};
    gs_metric metric = GS_METRIC_INIT;
    metric.flags = size % 4;
    const size_t plain = check_search(index, &metric, query);
    metric.flags |= GS_PATTERN;
    (void)check_search(index, &metric, query);

    char_vec escaped = {0};
    bool comparable = plain != SIZE_MAX && size > 0;
    for (size_t i = 0; comparable && i < size; i++) {
        /* An accent could join the letter before it, and so change what is escaped. */
        comparable = data[i] < 0x80;
        REQUIRE(vec_push(&escaped, '\\') && vec_push(&escaped, query.bytes[i]));
    }
    if (comparable)
        REQUIRE(check_search(index, &metric, (span){escaped.items, escaped.count}) == plain);
    vec_free(&escaped);
    return 0;
}
