#include "searcher/engine/walk/kernel.h"

#include <stdlib.h>
#include <string.h>

#include "common/base/error.h"

enum { WIDTHS = 3, NARROWEST_VECTOR = 16 };

/* The numbers are the bits of a lane, and then the bytes of a vector. */
extern const kernel kernel_portable_8_16, kernel_portable_16_16, kernel_portable_32_16;
extern probe_kernel probe_portable;
extern block_filler fill_portable_8, fill_portable_16;
extern pack_scorer score_portable_16, score_portable_32;

#if defined(__x86_64__)
extern const kernel kernel_avx2_8_16, kernel_avx2_8_32, kernel_avx2_16_32, kernel_avx2_32_32;
extern const kernel kernel_avx512_8_16, kernel_avx512_8_32, kernel_avx512_8_64;
extern const kernel kernel_avx512_16_32, kernel_avx512_16_64, kernel_avx512_32_64;
extern probe_kernel probe_avx2, probe_avx512;
extern block_filler fill_avx2_8, fill_avx2_16, fill_avx512_8, fill_avx512_16;
extern pack_scorer score_avx2_16, score_avx2_32, score_avx512_16, score_avx512_32;
#endif

static const struct {
    const kernel *rows[LANE_SIZES][WIDTHS]; /* for rows of up to 16 bytes, up to 32, and more */
    probe_kernel *probe;
    sweep_kernel sweep;
} kernels[KERNEL_FAMILIES] = {
    {{{&kernel_portable_8_16, &kernel_portable_8_16, &kernel_portable_8_16},
      {&kernel_portable_16_16, &kernel_portable_16_16, &kernel_portable_16_16},
      {&kernel_portable_32_16, &kernel_portable_32_16, &kernel_portable_32_16}},
     probe_portable,
     {16, {fill_portable_8, fill_portable_16, NULL}, {NULL, score_portable_16, score_portable_32}}},
#if defined(__x86_64__)
    {{{&kernel_avx2_8_16, &kernel_avx2_8_32, &kernel_avx2_8_32},
      {&kernel_avx2_16_32, &kernel_avx2_16_32, &kernel_avx2_16_32},
      {&kernel_avx2_32_32, &kernel_avx2_32_32, &kernel_avx2_32_32}},
     probe_avx2,
     {32, {fill_avx2_8, fill_avx2_16, NULL}, {NULL, score_avx2_16, score_avx2_32}}},
    {{{&kernel_avx512_8_16, &kernel_avx512_8_32, &kernel_avx512_8_64},
      {&kernel_avx512_16_32, &kernel_avx512_16_32, &kernel_avx512_16_64},
      {&kernel_avx2_32_32, &kernel_avx2_32_32, &kernel_avx512_32_64}},
     probe_avx512,
     {64, {fill_avx512_8, fill_avx512_16, NULL}, {NULL, score_avx512_16, score_avx512_32}}},
#endif
};

static kernel_family best_family(void) {
#if defined(__x86_64__)
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi") &&
        __builtin_cpu_supports("bmi2") && __builtin_cpu_supports("popcnt"))
        return __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512vl")
                   ? KERNEL_AVX512
                   : KERNEL_AVX2;
#endif
    return KERNEL_PORTABLE;
}

const char *kernel_family_name(kernel_family family) {
    static const char *const names[KERNEL_FAMILIES] = {"portable", "avx2", "avx512"};
    return names[family];
}

gs_status kernel_family_choose(kernel_family *family, gs_error *error) {
    const char *const asked = getenv("GSEARCH_KERNEL");
    *family = best_family();
    if (asked == NULL || asked[0] == '\0')
        return GS_OK;
    for (kernel_family named = KERNEL_PORTABLE; named < KERNEL_FAMILIES; named++) {
        if (strcmp(asked, kernel_family_name(named)) == 0) {
            *family = named < *family ? named : *family;
            return GS_OK;
        }
    }
    return fail(error, GS_ERROR_INPUT, "GSEARCH_KERNEL is \"%.*s\"; use portable, avx2 or avx512",
                quoted_length(asked, strlen(asked)), asked);
}

const kernel *kernel_for(kernel_family family, lane_size size, size_t cells) {
    size_t width = 0;
    while (width + 1 < WIDTHS && (size_t)NARROWEST_VECTOR << width < cells * lane_bytes(size))
        width++;
    return kernels[family].rows[size][width];
}

probe_kernel *probe_kernel_for(kernel_family family) {
    return kernels[family].probe;
}

const sweep_kernel *sweep_kernel_for(kernel_family family) {
    return &kernels[family].sweep;
}
