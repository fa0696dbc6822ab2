/* getopt_long, which is in no standard but in the C library of every system that this runs on. */
#ifndef GS_OS_CLI_GETOPT_H
#define GS_OS_CLI_GETOPT_H

#include <getopt.h>

#endif
