#include "indexer/context/codebook.h"

#include <math.h>

/* A code takes the costs from its lowest on, for as long as their spread times the cube root of
 * their mean density is within `load`: that spacing has the least squared error. Returns how many
 * codes that takes, and stops at one too many. */
static size_t assign(cost_coder *coder, double load, int16_t values[CODE_VALUES]) {
    size_t codes = 0;
    size_t lowest = 0;
    double uses = 0;
    double sum = 0;
    for (size_t place = 0; place < COST_VALUES; place++) {
        if (coder->uses[place] == 0)
            continue;
        const double spread = (double)(place - lowest);
        if (codes == 0 || spread * spread * (uses + coder->uses[place]) > load) {
            if (codes++ == CODE_VALUES)
                break;
            lowest = place;
            uses = sum = 0;
        }
        uses += coder->uses[place];
        sum += (double)coder->uses[place] * (double)place;
        coder->codes[place] = (uint8_t)(codes - 1);
        values[codes - 1] = (int16_t)(lround(sum / uses) + INT16_MIN);
    }
    return codes;
}

void coder_choose(cost_coder *coder, int16_t values[CODE_VALUES]) {
    enum { HALVINGS = 16 };
    double too_low = -1; /* as powers of 2 */
    double enough = 64;
    for (size_t i = 0; i < HALVINGS; i++) {
        const double middle = (too_low + enough) / 2;
        *(assign(coder, exp2(middle), values) <= CODE_VALUES ? &enough : &too_low) = middle;
    }
    memset(values, 0, CODE_VALUES * sizeof *values);
    (void)assign(coder, exp2(enough), values);
}
