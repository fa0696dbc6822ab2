/* The few vector operations that the kernels need, on VECTOR_BYTES of unsigned lanes. The build
 * compiles each kernel once for each size of lane and of vector, and each instruction set.
 *
 *   lanes_add      saturates at LANE_DEAD
 *   lanes_keep     `values` where `tested` is at most `limits`, and LANE_DEAD elsewhere
 *   lanes_alive    a bit for each lane that is not LANE_DEAD
 *   lanes_spread   four bytes, over and over
 *   lanes_widen    a byte into each lane
 *   lanes_look_up  a byte for each lane, at a place below 32 in a table whose second half is stored
 *                  xor-ed with the first
 */
#ifndef GS_SEARCHER_LANES_H
#define GS_SEARCHER_LANES_H

#include "searcher/engine/plan/lane.h"

#ifndef VECTOR_BYTES
#define VECTOR_BYTES 16
#endif

#define LANES (8 * VECTOR_BYTES / LANE_BITS)

typedef lane_value lanes __attribute__((vector_size(VECTOR_BYTES)));
typedef uint8_t byte_lanes __attribute__((vector_size(VECTOR_BYTES)));

static inline lanes lanes_load(const lane_value *first) {
    lanes loaded;
    memcpy(&loaded, first, sizeof loaded);
    return loaded;
}

static inline void lanes_store(lane_value *first, lanes values) {
    memcpy(first, &values, sizeof values);
}

static inline lanes lanes_keep(lanes values, lanes tested, lanes limits) {
    return values | (lanes)(tested > limits);
}

static inline lanes lanes_spread(uint32_t bytes) {
    typedef uint32_t words __attribute__((vector_size(VECTOR_BYTES)));
    return (lanes)((words){0} + bytes);
}

#if defined(__SSE2__)
#include <immintrin.h>

#if VECTOR_BYTES == 64
#define NATIVE(operation, a, b) (lanes) _mm512_##operation((__m512i)(a), (__m512i)(b))
#elif VECTOR_BYTES == 32
#define NATIVE(operation, a, b) (lanes) _mm256_##operation((__m256i)(a), (__m256i)(b))
#else
#define NATIVE(operation, a, b) (lanes) _mm_##operation((__m128i)(a), (__m128i)(b))
#endif

static inline lanes lanes_min(lanes a, lanes b) {
#if LANE_BITS == 8
    return NATIVE(min_epu8, a, b);
#elif LANE_BITS == 16 && defined(__AVX2__)
    return NATIVE(min_epu16, a, b);
#elif LANE_BITS == 16
    return a - NATIVE(subs_epu16, a, b);
#elif defined(__AVX2__)
    return NATIVE(min_epu32, a, b);
#else
    return b ^ ((a ^ b) & (lanes)(a < b));
#endif
}

static inline lanes lanes_add(lanes a, lanes b) {
#if LANE_BITS == 8
    return NATIVE(adds_epu8, a, b);
#elif LANE_BITS == 16
    return NATIVE(adds_epu16, a, b);
#elif defined(__AVX2__)
    return lanes_min(a, ~b) + b;
#else
    return (a + b) | (lanes)(a + b < a);
#endif
}

static inline uint64_t lanes_alive(lanes values) {
#if VECTOR_BYTES == 64
    const __m512i dead = _mm512_set1_epi8(-1);
    return LANE_BITS == 8    ? _mm512_cmpneq_epu8_mask((__m512i)values, dead)
           : LANE_BITS == 16 ? _mm512_cmpneq_epu16_mask((__m512i)values, dead)
                             : _mm512_cmpneq_epu32_mask((__m512i)values, dead);
#elif VECTOR_BYTES == 32
    const __m256i dead = (__m256i)(values == LANE_DEAD);
    const int bits = LANE_BITS == 8 ? _mm256_movemask_epi8(dead)
                     : LANE_BITS == 16
                         ? _mm_movemask_epi8(_mm_packs_epi16(_mm256_castsi256_si128(dead),
                                                             _mm256_extracti128_si256(dead, 1)))
                         : _mm256_movemask_ps((__m256)dead);
    return (uint32_t)bits ^ UINT32_MAX >> (32 - LANES);
#else
    const __m128i dead = (__m128i)(values == LANE_DEAD);
    const int bits = LANE_BITS == 8    ? _mm_movemask_epi8(dead)
                     : LANE_BITS == 16 ? _mm_movemask_epi8(_mm_packs_epi16(dead, (__m128i){0}))
                                       : _mm_movemask_ps((__m128)dead);
    return (uint32_t)bits ^ UINT32_MAX >> (32 - LANES);
#endif
}

#elif defined(__aarch64__)
#include <arm_neon.h>

#if LANE_BITS == 8
#define NATIVE(operation, a, b) (lanes) operation##_u8((uint8x16_t)(a), (uint8x16_t)(b))
#elif LANE_BITS == 16
#define NATIVE(operation, a, b) (lanes) operation##_u16((uint16x8_t)(a), (uint16x8_t)(b))
#else
#define NATIVE(operation, a, b) (lanes) operation##_u32((uint32x4_t)(a), (uint32x4_t)(b))
#endif

static inline lanes lanes_add(lanes a, lanes b) {
    return NATIVE(vqaddq, a, b);
}

static inline lanes lanes_min(lanes a, lanes b) {
    return NATIVE(vminq, a, b);
}

static inline uint64_t lanes_alive(lanes values) {
    static const lane_value bits[] = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
    const lanes alive = lanes_load(bits) & (lanes)(values != LANE_DEAD);
#if LANE_BITS == 8
    return vaddv_u8(vget_low_u8((uint8x16_t)alive)) |
           (uint64_t)vaddv_u8(vget_high_u8((uint8x16_t)alive)) << 8;
#else
    return vaddvq_u16((uint16x8_t)alive);
#endif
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
        alive |= (uint64_t)(values[lane] != LANE_DEAD) << lane;
    return alive;
}

#endif

static inline lanes lanes_widen(const uint8_t *bytes) {
    uint8_t narrow __attribute__((vector_size(LANES)));
    memcpy(&narrow, bytes, sizeof narrow);
    return __builtin_convertvector(narrow, lanes);
}

#if defined(__AVX2__) || defined(__aarch64__)
/* In 16 bytes. Gives 0 for a place that has its top bit set. */
static inline lanes lanes_pick(const uint8_t *table, byte_lanes places) {
#if defined(__aarch64__)
    return (lanes)vqtbl1q_u8(vld1q_u8(table), (uint8x16_t)(places & 0x8F));
#elif VECTOR_BYTES == 64
    return NATIVE(shuffle_epi8, _mm512_broadcast_i32x4(_mm_loadu_si128((const void *)table)),
                  places);
#elif VECTOR_BYTES == 32
    return NATIVE(shuffle_epi8, _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)table)),
                  places);
#else
    return NATIVE(shuffle_epi8, _mm_loadu_si128((const void *)table), places);
#endif
}

static inline lanes lanes_look_up(const uint8_t *table, lanes places) {
    const byte_lanes low_bytes = (byte_lanes)(places | (lane_value)(LANE_DEAD - UINT8_MAX));
    return lanes_pick(table, low_bytes) ^ lanes_pick(table + 16, low_bytes - 16);
}
#else
static inline lanes lanes_look_up(const uint8_t *table, lanes places) {
    uint8_t plain[32];
    lane_value found[LANES];
    for (unsigned place = 0; place < 16; place++) {
        plain[place] = table[place];
        plain[place + 16] = table[place] ^ table[place + 16];
    }
    for (unsigned lane = 0; lane < LANES; lane++)
        found[lane] = plain[places[lane]];
    return lanes_load(found);
}
#endif

#endif
