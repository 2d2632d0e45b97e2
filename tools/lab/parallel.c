#include "lab/parallel.h"

#include "base/maths.h"
#include "model/quality/filter.h"

#include <pthread.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

enum { PROGRESS_LINES = 4, PROGRESS_LEAST_JOBS = 100 }; // the latter between two lines

typedef struct {
    const Jobs *jobs;
    atomic_int *next;
    Worker worker;
    int number; // of its last job
    pthread_t thread;
    bool started;
} Lane;

int parallel_processors(void) {
    return int_max((int)sysconf(_SC_NPROCESSORS_ONLN), 1);
}

static void print_progress(const Jobs *jobs, int done) {
    fprintf(stderr, "%s: %d of %d\n", jobs->name, done, jobs->count);
}

static void *work(void *data) {
    Lane *lane = data;
    const Jobs *jobs = lane->jobs;
    for (int number; (number = atomic_fetch_add(lane->next, 1)) < jobs->count;) {
        if (number % int_max(jobs->count / PROGRESS_LINES, PROGRESS_LEAST_JOBS) == 0)
            print_progress(jobs, number);
        jobs->run(jobs->context, number, &lane->worker);
        arena_rewind(&lane->worker.arena, (ArenaMark){0});
        lane->number = number;
        if (lane->worker.failed)
            atomic_store(lane->next, jobs->count);
    }
    return NULL;
}

static void collect(Jobs *jobs, const Worker *worker) {
    const Tally *tally = &worker->generator.tally;
    for (int i = 0; i < PARALLEL_COUNTERS; i++)
        jobs->counters[i] += worker->counters[i];
    for (Reject reject = 0; reject < REJECTS; reject++)
        jobs->tally.rejected[reject] += tally->rejected[reject];
    jobs->tally.first_attempts_failed += tally->first_attempts_failed;
    jobs->tally.fallbacks += tally->fallbacks;
    jobs->tally.below_pass += tally->below_pass;
    jobs->tally.mazes_rejected += tally->mazes_rejected;
}

bool parallel_run(Jobs *jobs, int threads, Error *error) {
    Arena arena = {0};
    threads = int_max(int_min(threads, jobs->count), 1);
    Lane *lanes = ARENA_NEW(&arena, Lane, threads);
    atomic_int next = 0;
    int ready = 0;
    while (ready < threads &&
           filter_open_generator(&lanes[ready].worker.generator, NULL, NULL, jobs->forest, error)) {
        lanes[ready].jobs = jobs;
        lanes[ready++].next = &next;
    }
    if (ready == threads) {
        // Where a thread will not start, the others do its share.
        for (int i = 1; i < threads; i++)
            lanes[i].started = pthread_create(&lanes[i].thread, NULL, work, &lanes[i]) == 0;
        work(&lanes[0]);
    }
    int first_failure = jobs->count;
    for (int i = 0; i < ready; i++) {
        if (lanes[i].started)
            pthread_join(lanes[i].thread, NULL);
        if (lanes[i].worker.failed && lanes[i].number < first_failure) {
            first_failure = lanes[i].number;
            *error = lanes[i].worker.error;
        }
        collect(jobs, &lanes[i].worker);
        generator_close(&lanes[i].worker.generator);
        arena_free(&lanes[i].worker.arena);
    }
    arena_free(&arena);
    bool done = ready == threads && first_failure == jobs->count;
    if (done)
        print_progress(jobs, jobs->count);
    return done;
}
