#include "common/text/trace.h"

enum { SHIFT = 0xFF }; /* a step of one byte that gave no text */

static void drop_taken(byte_trace *trace) {
    if (2 * trace->steps_taken <= trace->steps.count)
        return;
    trace->bytes.count -= trace->bytes_taken;
    trace->steps.count -= trace->steps_taken;
    memmove(trace->bytes.items, trace->bytes.items + trace->bytes_taken, trace->bytes.count);
    memmove(trace->steps.items, trace->steps.items + trace->steps_taken, trace->steps.count);
    trace->bytes_taken = trace->steps_taken = 0;
}

bool trace_add(byte_trace *trace, span bytes, size_t decoded) {
    drop_taken(trace);
    const size_t first = trace->steps.count;
    const size_t steps = decoded == 0 ? bytes.length : decoded;
    if (!chars_append(&trace->bytes, bytes.bytes, bytes.length) ||
        !vec_resize(&trace->steps, first + steps))
        return false;
    trace->has_shifts = trace->has_shifts || steps > decoded;
    /* Nobody cuts inside what was decoded as one, so any even share serves. */
    for (size_t i = 0; i < steps; i++)
        trace->steps.items[first + i] =
            (uint8_t)(decoded == 0 ? SHIFT : bytes.length / decoded + (i < bytes.length % decoded));
    return true;
}

span trace_take(byte_trace *trace, size_t decoded, bool with_shift) {
    const size_t first = trace->bytes_taken;
    for (; trace->steps_taken < trace->steps.count; trace->steps_taken++) {
        const uint8_t step = trace->steps.items[trace->steps_taken];
        if (decoded == 0 && !(with_shift && step == SHIFT))
            break;
        trace->bytes_taken += step == SHIFT ? 1 : step;
        decoded -= step != SHIFT;
    }
    return (span){trace->bytes.items != NULL ? trace->bytes.items + first : "",
                  trace->bytes_taken - first};
}

void trace_free(byte_trace *trace) {
    vec_free(&trace->bytes);
    vec_free(&trace->steps);
}
