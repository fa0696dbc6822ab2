/* The few vector operations that the kernels need, on LANES unsigned bytes. The build compiles
 * each once for each width and instruction set.
 *
 *   lanes_add      saturates at LANE_DEAD
 *   lanes_keep     `values` where `tested` is at most `limits`, and LANE_DEAD elsewhere
 *   lanes_alive    a bit for each lane that is not LANE_DEAD
 *   lanes_spread   four bytes, over and over
 *   lanes_look_up  in 32 bytes, whose second half is stored xor-ed with the first;
 *                  gives 0 for the place 255
 *   wide_add, wide_min   on signed lanes of two bytes; the sum saturates
 */
#ifndef GS_SEARCHER_LANES_H
#define GS_SEARCHER_LANES_H

#include <string.h>

#include "common/base/vec.h"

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

static inline lanes lanes_spread(uint32_t bytes) {
    typedef uint32_t words __attribute__((vector_size(LANES)));
    return (lanes)((words){0} + bytes);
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

static inline lanes wide_add(lanes a, lanes b) {
    return NATIVE(adds_epi16, a, b);
}

static inline lanes wide_min(lanes a, lanes b) {
    return NATIVE(min_epi16, a, b);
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

static inline lanes wide_add(lanes a, lanes b) {
    return (lanes)vqaddq_s16((int16x8_t)a, (int16x8_t)b);
}

static inline lanes wide_min(lanes a, lanes b) {
    return (lanes)vminq_s16((int16x8_t)a, (int16x8_t)b);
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

/* No wide lane is ever negative. */
typedef uint16_t wide_lanes __attribute__((vector_size(LANES)));

static inline lanes wide_min(lanes a, lanes b) {
    return b ^ ((a ^ b) & (lanes)((wide_lanes)a < (wide_lanes)b));
}

static inline lanes wide_add(lanes a, lanes b) {
    return wide_min((lanes)((wide_lanes)a + (wide_lanes)b), (lanes)((wide_lanes){0} + INT16_MAX));
}

static inline uint64_t lanes_alive(lanes values) {
    uint64_t alive = 0;
    for (unsigned lane = 0; lane < LANES; lane++)
        alive |= (uint64_t)(values[lane] != UINT8_MAX) << lane;
    return alive;
}

#endif

#if defined(__AVX2__) || defined(__aarch64__)
/* In 16 bytes. Gives 0 for a place that has wrapped below 0. */
static inline lanes lanes_pick(const uint8_t *table, lanes places) {
#if defined(__aarch64__)
    return (lanes)vqtbl1q_u8(vld1q_u8(table), (uint8x16_t)(places & 0x8F));
#elif LANES == 64
    return NATIVE(shuffle_epi8, _mm512_broadcast_i32x4(_mm_loadu_si128((const void *)table)),
                  places);
#elif LANES == 32
    return NATIVE(shuffle_epi8, _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)table)),
                  places);
#else
    return NATIVE(shuffle_epi8, lanes_load(table), places);
#endif
}

static inline lanes lanes_look_up(const uint8_t *table, lanes places) {
    return lanes_pick(table, places) ^ lanes_pick(table + 16, places - 16);
}
#else
static inline lanes lanes_look_up(const uint8_t *table, lanes places) {
    uint8_t plain[33] = {0};
    uint8_t found[LANES];
    lanes_store(plain, lanes_load(table));
    lanes_store(plain + 16, lanes_load(table) ^ lanes_load(table + 16));
    for (unsigned lane = 0; lane < LANES; lane++)
        found[lane] = plain[MIN(places[lane], 32)];
    return lanes_load(found);
}
#endif

#endif
