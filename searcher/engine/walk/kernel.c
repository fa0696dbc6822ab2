#include "searcher/engine/walk/kernel.h"

#include <stdlib.h>
#include <string.h>

#include "common/base/error.h"

enum { WIDTHS = 3 };

extern const kernel kernel_portable_16;
extern probe_kernel probe_portable;
extern const sweep_kernel sweep_portable;

#if defined(__x86_64__)
extern const kernel kernel_avx2_16, kernel_avx2_32;
extern const kernel kernel_avx512_16, kernel_avx512_32, kernel_avx512_64;
extern probe_kernel probe_avx2, probe_avx512;
extern const sweep_kernel sweep_avx2, sweep_avx512;
#endif

static const struct {
    const kernel *rows[WIDTHS];
    probe_kernel *probe;
    const sweep_kernel *sweep;
} kernels[KERNEL_FAMILIES] = {
    {{&kernel_portable_16, &kernel_portable_16, &kernel_portable_16},
     probe_portable,
     &sweep_portable},
#if defined(__x86_64__)
    {{&kernel_avx2_16, &kernel_avx2_32, &kernel_avx2_32}, probe_avx2, &sweep_avx2},
    {{&kernel_avx512_16, &kernel_avx512_32, &kernel_avx512_64}, probe_avx512, &sweep_avx512},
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

const kernel *kernel_for(kernel_family family, size_t cells) {
    size_t width = 0;
    while (width + 1 < WIDTHS && kernels[family].rows[width]->lanes < cells)
        width++;
    return kernels[family].rows[width];
}

probe_kernel *probe_kernel_for(kernel_family family) {
    return kernels[family].probe;
}

const sweep_kernel *sweep_kernel_for(kernel_family family) {
    return kernels[family].sweep;
}
