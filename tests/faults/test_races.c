/* Writers and readers that race, and are killed at random moments. */
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "common/index/trie.h"
#include "tests/support/cases.h"
#include "tests/support/shell.h"

TestSuite(races, .init = scratch_enter, .fini = scratch_leave);

enum { WRITERS = 3, RUNNERS = WRITERS + 2, MOST_BATCHES = 2000, ENOUGH = 60, WORD_SIZE = 32 };

/* Batch n adds "a<n>" and "b<n>" or, if n is odd, removes them. */
typedef struct {
    bool acknowledged[MOST_BATCHES];
    size_t batches;
    size_t latest; /* acknowledged */
    size_t finished;
    size_t killed;
    double usual_seconds;
    dice random;
} race;

typedef struct {
    pid_t process; /* 0 if there is none */
    size_t batch;
    double started;
    double doom; /* 0 if it is spared */
} runner;

static double now(void) {
    struct timespec time;
    (void)clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static bool adds(size_t batch) {
    return batch % 2 == 0;
}

static span batch_word(char letter, size_t batch, char text[WORD_SIZE]) {
    return (span){text, (size_t)snprintf(text, WORD_SIZE, "%c%zu", letter, batch)};
}

/* A reader asks for a word of the latest acknowledged batch. */
static void launch(race *state, runner *next, bool writes) {
    char a[WORD_SIZE];
    char b[WORD_SIZE];
    *next = (runner){.batch = writes ? state->batches++ : state->latest, .started = now()};
    (void)batch_word('a', next->batch, a);
    (void)batch_word('b', next->batch, b);
    char *const writer[] = {"gidx", adds(next->batch) ? "add" : "remove", a, b, NULL};
    char *const reader[] = {"sh", "-c", "exec gsearch -k 0 $0 > /dev/null", a, NULL};
    char *const *const command = writes ? writer : reader;
    cr_assert_eq(posix_spawnp(&next->process, command[0], NULL, NULL, command, environ), 0);
    if (roll(&state->random, 2) == 0)
        next->doom = next->started + state->usual_seconds * (double)roll(&state->random, 100) / 80;
}

static void check_index(const race *state) {
    gs_index *index = NULL;
    gs_error error;
    cr_assert(gs_index_open("index.gidx", &index, &error) == GS_OK &&
                  gs_index_verify(index, &error) == GS_OK,
              "%s", error.message);
    for (size_t batch = 0; batch < state->batches; batch++) {
        char text[WORD_SIZE];
        uint64_t count = 0;
        const bool present = index_find(index, batch_word('a', batch, text), &count);
        if (present != index_find(index, batch_word('b', batch, text), &count))
            cr_assert_fail("half of batch %zu is there", batch);
        if (state->acknowledged[batch] && present != adds(batch))
            cr_assert_fail("batch %zu was lost", batch);
    }
    gs_index_close(index);
}

static void tend(race *state, runner *running, bool writes) {
    int status = 0;
    if (running->doom != 0 && now() > running->doom)
        (void)kill(running->process, SIGKILL);
    if (waitpid(running->process, &status, WNOHANG) == 0)
        return;
    running->process = 0;
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL) {
        state->killed += writes;
    } else {
        cr_assert(WIFEXITED(status) && WEXITSTATUS(status) == (!writes && !adds(running->batch)),
                  "the %s of batch %zu ended with %#x", writes ? "writer" : "reader",
                  running->batch, (unsigned)status);
        if (writes) {
            state->acknowledged[state->latest = running->batch] = true;
            state->finished++;
            state->usual_seconds = now() - running->started;
        }
    }
    if (writes)
        check_index(state);
}

Test(races, no_acknowledged_change_is_lost) {
    cr_assert_eq(shell("{ seq 3000 | sed 's/.*/&x&/'; echo a0; echo b0; seq -f a%%g 1 2 %d;"
                       "seq -f b%%g 1 2 %d; } | gidx build -",
                       MOST_BATCHES, MOST_BATCHES)
                     .status,
                 0);
    race state = {.acknowledged = {true}, .batches = 1, .random = {.state = 1}};
    runner runners[RUNNERS] = {0};
    for (bool busy = true; busy; (void)usleep(200)) {
        busy = false;
        for (size_t i = 0; i < RUNNERS; i++) {
            if (runners[i].process != 0)
                tend(&state, &runners[i], i < WRITERS);
            if (runners[i].process == 0 && MIN(state.finished, state.killed) < ENOUGH &&
                state.batches < MOST_BATCHES)
                launch(&state, &runners[i], i < WRITERS);
            busy = busy || runners[i].process != 0;
        }
    }
    cr_expect_geq(MIN(state.finished, state.killed), ENOUGH);
    expect_output("ls | grep -vx index.gidx.writing; gidx add last; ls", 0,
                  "index.gidx\nindex.gidx\n");
}

Test(races, first_builds_take_turns) {
    expect_output("for round in $(seq 10); do rm -f index.gidx; for size in 100 200 300 400; do\n"
                  "{ seq $size | gidx build - || echo failed; } & done; wait\n"
                  "gidx verify; done | uniq; ls",
                  0, "index.gidx: OK\nindex.gidx\n");
}

Test(races, a_writer_holds_up_writers_but_no_reader) {
    expect_output("echo cat | gidx build -; exec 3< index.gidx; flock 3\n"
                  "gidx add dog 3<&- & sleep 0.2; timeout 60 gsearch -k 3 dog\n"
                  "flock -u 3; wait $!; gsearch -k 0 dog",
                  0, "cat\t3\ndog\t0\n");
}
