#include "searcher/commands/gspell/selection/small_file.h"

#include "common/os/files.h"

/* git gives up on larger files too. */
enum { MOST_FILE_BYTES = 100 << 20 };

bool small_file_read(const char *path, char_vec *bytes) {
    const span mark = span_of("\xEF\xBB\xBF");
    const int descriptor = file_open_at_once(path);
    const file_info file = descriptor != NO_FILE ? descriptor_info(descriptor) : (file_info){0};
    const size_t size = file.kind == FILE_REGULAR && file.size < MOST_FILE_BYTES ? file.size : 0;
    const bool ok = vec_resize(bytes, size);
    if (!ok || !file_read_at(descriptor, bytes->items, &bytes->count, 0))
        bytes->count = 0;
    file_close(descriptor);
    if (span_starts_with((span){bytes->items, bytes->count}, mark))
        memmove(bytes->items, bytes->items + mark.length, bytes->count -= mark.length);
    return ok && chars_append(bytes, "", 0);
}
