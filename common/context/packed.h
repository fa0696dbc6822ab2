/* Arrays of numbers that take only the bits that they need. Each is followed by 8 spare bytes, so
 * that any item is one unaligned load. */
#ifndef GS_CONTEXT_PACKED_H
#define GS_CONTEXT_PACKED_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const uint8_t *bytes;
    unsigned width; /* at most 56 */
} packed_array;

static inline unsigned bits_for(uint64_t highest) {
    return highest == 0 ? 0 : 64 - (unsigned)__builtin_clzll(highest);
}

/* A multiple of 8. */
static inline uint64_t packed_size(uint64_t count, unsigned width) {
    return (count * width + 63) / 64 * 8 + 8;
}

static inline uint64_t packed_at(packed_array array, uint64_t place) {
    const uint64_t bit = place * array.width;
    uint64_t bits = 0;
    memcpy(&bits, array.bytes + bit / 8, sizeof bits);
    return bits >> bit % 8 & ((UINT64_C(1) << array.width) - 1);
}

/* The item's bits must be 0. */
static inline void packed_put(uint8_t *bytes, unsigned width, uint64_t place, uint64_t value) {
    const uint64_t bit = place * width;
    uint64_t bits = 0;
    memcpy(&bits, bytes + bit / 8, sizeof bits);
    bits |= value << bit % 8;
    memcpy(bytes + bit / 8, &bits, sizeof bits);
}

/* Numbers that never fall, in blocks. A block has its first number, and then each one's excess over
 * that, in as many bits as the block takes 32-bit words. */
enum { RISING_BLOCK = 32 };

typedef struct {
    uint32_t first;
    uint32_t place; /* of its excesses, in words; the next block's tells how many they take */
} rising_block;

typedef struct {
    const rising_block *blocks;
    const uint8_t *excesses;
} rising_array;

/* With one more, which only ends the last. */
static inline uint64_t rising_blocks(uint64_t count) {
    return (count + RISING_BLOCK - 1) / RISING_BLOCK + 1;
}

static inline uint32_t rising_at(rising_array array, uint32_t place) {
    const rising_block *const block = &array.blocks[place / RISING_BLOCK];
    const packed_array excesses = {array.excesses + (size_t)block->place * sizeof(uint32_t),
                                   block[1].place - block->place};
    return block->first + (uint32_t)packed_at(excesses, place % RISING_BLOCK);
}

#endif
