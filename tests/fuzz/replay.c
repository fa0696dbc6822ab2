/* Stands in for libFuzzer: runs a target once on each file in a folder. */
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/fuzz/harness.h"

static void replay(DIR *folder, const char *name) {
    (void)fprintf(stderr, "%s\n", name);
    const int input = openat(dirfd(folder), name, O_RDONLY | O_CLOEXEC);
    struct stat file;
    REQUIRE(input >= 0 && fstat(input, &file) == 0);
    const size_t size = (size_t)file.st_size;
    uint8_t *const data = malloc(MAX(size, 1));
    REQUIRE(data != NULL && read(input, data, size) == file.st_size && close(input) == 0);
    (void)LLVMFuzzerTestOneInput(data, size);
    free(data);
}

int main(int argc, char **argv) {
    DIR *const folder = argc == 2 ? opendir(argv[1]) : NULL;
    REQUIRE(folder != NULL);
    size_t replayed = 0;
    for (const struct dirent *entry; (entry = readdir(folder)) != NULL;)
        if (entry->d_name[0] != '.') {
            replay(folder, entry->d_name);
            replayed++;
        }
    REQUIRE(closedir(folder) == 0 && replayed > 0);
    return 0;
}
