/* The script that installs what a job lacks, against a stand-in for apt. */
#include "tests/support/shell.h"

TestSuite(packages, .init = scratch_enter, .fini = scratch_leave);

#define INSTALL "chmod +x *; PATH=$PWD:$PATH '" SOURCE_FOLDER "/scripts/install-packages' fuzz"

static void pretend(const char *apt_get) {
    write_file("dpkg-query", "#!/bin/sh\nexit 1\n");
    write_file("sudo", "#!/bin/sh\nexec \"$@\"\n");
    write_file("apt-get", apt_get);
}

Test(packages, wait_for_apts_locks) {
    pretend("#!/bin/sh\n"
            "test -e freed || { touch freed; echo 'E: Could not get lock'; exit 100; }\n"
            "echo \"$@\" >> calls\n");
    expect_noted(INSTALL " && grep -c DPkg::Lock::Timeout calls", "2\n",
                 "Waiting for another program");
}

Test(packages, any_other_failure_is_shown_at_once) {
    pretend("#!/bin/sh\necho 'E: Unable to locate package'; exit 100\n");
    expect_output(INSTALL " 2> said; echo $?; tail -1 said", 0, "1\nE: Unable to locate package\n");
}
