/* Lets a command's threads finish what must not be cut short. A signal for the process goes to any
 * thread that does not block it, so a writer cannot keep it off alone. */
#ifndef GS_OS_CLI_INTERRUPTS_H
#define GS_OS_CLI_INTERRUPTS_H

/* From now on Ctrl-C and its like end the program only once no thread is between the two calls
 * below. Signals that the program was told to ignore stay ignored. */
void interrupts_coordinate(void);

/* If such a signal has come, this thread goes no further. */
void interrupts_hold(void);
void interrupts_allow(void);

#endif
