/* What inject.c, inside a command, tells the test that runs it. */
#ifndef GS_TESTS_INJECT_H
#define GS_TESTS_INJECT_H

#define FAULT_MARK "[fault]\n" /* on stderr, when the fault strikes */

enum { LEAK_STATUS = 70 };

#endif
