#include "common/os/posix.h"

#include "common/os/cli/terminal.h"

void streams_prepare(void) {
    (void)signal(SIGXFSZ, SIG_IGN);
    /* A file that took the place of a closed stream would be read or written as one. */
    for (int stream = STANDARD_INPUT; stream <= STANDARD_ERROR; stream++)
        if (fcntl(stream, F_GETFD) < 0 &&
            open("/dev/null", stream == STANDARD_INPUT ? O_WRONLY : O_RDONLY) < 0)
            return;
}

bool is_terminal(int descriptor) {
    return isatty(descriptor) == 1;
}

const char *keyboard_path(void) {
    return is_terminal(STANDARD_INPUT) ? "-" : "/dev/tty";
}

size_t terminal_width(int descriptor) {
    struct winsize window = {0};
    return ioctl(descriptor, TIOCGWINSZ, &window) == 0 ? window.ws_col : 0;
}
