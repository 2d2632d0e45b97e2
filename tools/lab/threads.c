#include "lab/threads.h"

#include "lab/parallel.h"

enum { MAX_THREADS = 1024 };

bool threads_read(Lab *lab, int *threads) {
    *threads = parallel_processors();
    return args_int(&lab->args, "--threads", 1, MAX_THREADS, threads, &lab->error);
}
