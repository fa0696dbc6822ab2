/* Finding where letters end. */
#include <criterion/criterion.h>

#include "common/text/words.h"

Test(words, ascii_letters_end_at_any_other_byte_in_any_place) {
    for (unsigned byte = 0; byte <= UINT8_MAX; byte++) {
        const bool is_letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
        char text[] = "azAZazAZazAZazAZazAZ";
        const size_t length = strlen(text);
        for (size_t place = length - 1; place > 0; place--) {
            text[place] = (char)byte;
            cr_assert_eq(ascii_letters_end((span){text, length}, 1), is_letter ? length : place,
                         "byte %u at %zu", byte, place);
        }
    }
}
