/* The few vector operations that the row step needs, on LANES unsigned bytes. The build compiles
 * the row step once for each width and instruction set.
 *
 *   lanes_add    saturates at LANE_DEAD
 *   lanes_keep   `values` where `tested` is at most `limits`, and LANE_DEAD elsewhere
 *   lanes_alive  a bit for each lane that is not LANE_DEAD
 */
#ifndef GS_SEARCHER_LANES_H
#define GS_SEARCHER_LANES_H

#include <stdint.h>
#include <string.h>

#ifndef LANES
#define LANES 16
#endif

typedef uint8_t lanes __attribute__((vector_size(LANES)));

static inline lanes lanes_load(const uint8_t *bytes) {
    lanes loaded;
    memcpy(&loaded, bytes, sizeof loaded);
    return loaded;
}

static inline void lanes_store(uint8_t *bytes, lanes values) {
    memcpy(bytes, &values, sizeof values);
}

static inline lanes lanes_keep(lanes values, lanes tested, lanes limits) {
    return values | (lanes)(tested > limits);
}

#if defined(__SSE2__)
#include <immintrin.h>

#if LANES == 64
#define NATIVE(operation, a, b) (lanes) _mm512_##operation((__m512i)(a), (__m512i)(b))
#elif LANES == 32
#define NATIVE(operation, a, b) (lanes) _mm256_##operation((__m256i)(a), (__m256i)(b))
#else
#define NATIVE(operation, a, b) (lanes) _mm_##operation((__m128i)(a), (__m128i)(b))
#endif

static inline lanes lanes_add(lanes a, lanes b) {
    return NATIVE(adds_epu8, a, b);
}

static inline lanes lanes_min(lanes a, lanes b) {
    return NATIVE(min_epu8, a, b);
}

static inline uint64_t lanes_alive(lanes values) {
#if LANES == 64
    return _mm512_cmpneq_epu8_mask((__m512i)values, _mm512_set1_epi8(-1));
#elif LANES == 32
    return ~(uint32_t)_mm256_movemask_epi8((__m256i)(values == UINT8_MAX));
#else
    return (uint32_t)_mm_movemask_epi8((__m128i)(values == UINT8_MAX)) ^ UINT16_MAX;
#endif
}

#elif defined(__aarch64__)
#include <arm_neon.h>

static inline lanes lanes_add(lanes a, lanes b) {
    return (lanes)vqaddq_u8((uint8x16_t)a, (uint8x16_t)b);
}

static inline lanes lanes_min(lanes a, lanes b) {
    return (lanes)vminq_u8((uint8x16_t)a, (uint8x16_t)b);
}

static inline uint64_t lanes_alive(lanes values) {
    const lanes bit = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const uint8x16_t alive = (uint8x16_t)(bit & (lanes)(values != UINT8_MAX));
    return vaddv_u8(vget_low_u8(alive)) | (uint64_t)vaddv_u8(vget_high_u8(alive)) << 8;
}

#else

static inline lanes lanes_add(lanes a, lanes b) {
    return (a + b) | (lanes)(a + b < a);
}

static inline lanes lanes_min(lanes a, lanes b) {
    return b ^ ((a ^ b) & (lanes)(a < b));
}

static inline uint64_t lanes_alive(lanes values) {
    uint64_t alive = 0;
    for (unsigned lane = 0; lane < LANES; lane++)
        alive |= (uint64_t)(values[lane] != UINT8_MAX) << lane;
    return alive;
}

#endif

#endif
