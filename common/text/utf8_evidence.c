#include "common/text/utf8_evidence.h"

#include <utf8proc.h>

#include "common/os/encoding.h"

enum { LAST_LATIN_LETTER = 0x17F, FIRST_EAST_ASIAN = 0x3000, FEW_BYTES = 64 };

typedef struct {
    converter *decoding;
    converter *encoding;
} code_page;

/* Converts one letter's bytes, which stand alone. The result is empty if they cannot be. */
static span convert_few(converter *way, span bytes, char result[FEW_BYTES]) {
    conversion job = {bytes.bytes, bytes.length, result, FEW_BYTES};
    const bool whole = converter_run(way, &job) == CONVERTED;
    (void)converter_flush(way, &job);
    return (span){result, whole ? (size_t)(job.out - result) : 0};
}

static bool is_letter(uint32_t letter) {
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)letter);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
}

/* Latin, Greek, Cyrillic, Hebrew and Arabic, less their rare letters; and all that takes three
 * bytes, which chance seldom forms. */
static bool is_everyday_letter(uint32_t letter) {
    static const uint32_t ranges[][2] = {
        {0xC0, LAST_LATIN_LETTER}, {0x386, 0x3CE}, {0x400, 0x45F}, {0x5D0, 0x5EA}, {0x621, 0x6D3},
        {0x900, LAST_CODE_POINT}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (letter >= ranges[i][0] && letter <= ranges[i][1])
            return is_letter(letter);
    return false;
}

static bool reads_as_letters(const code_page *page, span bytes) {
    char buffer[FEW_BYTES];
    const span text = convert_few(page->decoding, bytes, buffer);
    uint32_t letter = ' ';
    for (size_t at = 0; at < text.length && (at == 0 || is_letter(letter));)
        at += utf8_decode(text.bytes + at, text.length - at, &letter);
    return is_letter(letter);
}

static bool is_mark(uint32_t letter) {
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)letter);
    return category >= UTF8PROC_CATEGORY_MN && category <= UTF8PROC_CATEGORY_ME;
}

/* The one letter that NFC makes of the two, or 0. */
static uint32_t composed(uint32_t base, uint32_t next) {
    utf8proc_int32_t letters[2] = {(utf8proc_int32_t)base, (utf8proc_int32_t)next};
    return utf8proc_normalize_utf32(letters, 2, UTF8PROC_COMPOSE | UTF8PROC_STABLE) == 1
               ? (uint32_t)letters[0]
               : 0;
}

/* Whether `letter`, which `bytes` spell, is a mark that chance would not have put on `base`. A code
 * page makes a capital of an accent's first byte, as in AQUÍ…, which then follows no small letter.
 * An East Asian one makes a common letter of some accents, and that may follow a Latin one. */
static bool is_decomposed(const code_page *page, bool is_wide, uint32_t base, uint32_t letter,
                          span bytes) {
    enum { FIRST_ACCENT = 0x300, LAST_ACCENT = 0x36F, FIRST_COMMON_TRAIL = 0xA1 };
    const bool is_accent = letter >= FIRST_ACCENT && letter <= LAST_ACCENT;
    if (is_wide && is_accent && (unsigned char)bytes.bytes[1] >= FIRST_COMMON_TRAIL)
        return false;
    return composed(base, letter) != 0 ||
           (is_accent && utf8proc_category((utf8proc_int32_t)base) == UTF8PROC_CATEGORY_LL &&
            !is_wide && reads_as_letters(page, (span){bytes.bytes, 1}));
}

/* Few letters speak for UTF-8 if they are the code page's own, or if it would make symbols of them.
 * Any pair of bytes is a letter in an East Asian one, so there only its own scripts count. */
static utf8_verdict judge_few(const code_page *page, span bytes) {
    char buffer[FEW_BYTES];
    const bool is_wide = convert_few(page->encoding, span_of("\u4E2D"), buffer).length > 0;
    const bool is_latin =
        !is_wide && convert_few(page->encoding, span_of("\u00E9"), buffer).length > 0;
    bool native = true;
    bool everyday = true;
    bool garbled = false;
    uint32_t base = ' '; /* the latest letter that is no mark */
    for (size_t at = 0, size = 0; at < bytes.length; at += size) {
        uint32_t letter = 0;
        size = utf8_decode(bytes.bytes + at, bytes.length - at, &letter);
        const span one = {bytes.bytes + at, size};
        if (size > 1 && ((is_latin && letter <= LAST_LATIN_LETTER) ||
                         (is_letter(base) && is_decomposed(page, is_wide, base, letter, one))))
            return PLAINLY_UTF8;
        /* A mark on a letter beyond ASCII is as likely as that letter. */
        if (base >= 0x80 && is_letter(base) && is_mark(letter)) {
            garbled = garbled || !reads_as_letters(page, one);
            continue;
        }
        base = letter;
        if (size == 1)
            continue;
        native = native && (!is_wide || letter >= FIRST_EAST_ASIAN) &&
                 (size > 2 || is_letter(letter)) &&
                 convert_few(page->encoding, one, buffer).length > 0;
        everyday = everyday && is_everyday_letter(letter);
        garbled = garbled || !reads_as_letters(page, one);
    }
    return native || (everyday && garbled && !is_wide) ? PLAINLY_UTF8 : PERHAPS_UTF8;
}

gs_status weigh_utf8(span bytes, bool is_cut, const char *encoding, utf8_evidence *found,
                     gs_error *error) {
    enum { LONGEST_LETTER = 4 };
    *found = (utf8_evidence){NOT_UTF8, 0};
    for (size_t at = 0, size = 0; at < bytes.length; at += size) {
        uint32_t letter = 0;
        size = utf8_decode(bytes.bytes + at, bytes.length - at, &letter);
        if (letter == LETTER_INVALID && !(is_cut && bytes.length - at < LONGEST_LETTER))
            return GS_OK;
        found->letters += size > 1;
    }
    found->verdict = found->letters >= CONVINCING_LETTERS ? PLAINLY_UTF8 : PERHAPS_UTF8;
    if (found->verdict == PLAINLY_UTF8 || found->letters == 0)
        return GS_OK;
    const code_page page = {converter_open(encoding, "UTF-8"), converter_open("UTF-8", encoding)};
    const gs_status status = page.decoding != NULL && page.encoding != NULL
                                 ? GS_OK
                                 : fail_errno(error, "cannot decode %s", encoding);
    if (status == GS_OK)
        found->verdict = judge_few(&page, bytes);
    converter_close(page.decoding);
    converter_close(page.encoding);
    return status;
}
