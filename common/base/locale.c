#include "common/base/locale.h"

#include <string.h>

#include "common/base/vec.h"

const char *locale_language(void) {
    static const char *const variables[] = {"LC_ALL", "LC_MESSAGES", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *const value = getenv(variables[i]);
        if (value != NULL && value[0] != '\0')
            return strcspn(value, ".@") > 1 && strcmp(value, "POSIX") != 0 ? value : "en_US";
    }
    return "en_US";
}
