/* Every Hamiltonian cycle that extends a walk, in batches of labels. */
#ifndef GAMMAWALK_CORE_SEARCH_ENUMERATE_H
#define GAMMAWALK_CORE_SEARCH_ENUMERATE_H

#include "gammawalk/core/base/job.h"
#include "gammawalk/core/paper/walk.h"

enum {
    GW_ENUMERATE_ANY_ORDER_MAX = 6, /* any walk up to here, */
    GW_ENUMERATE_ORDER_MAX = 8,     /* and up to here */
    GW_ENUMERATE_FEW_MAX = 1 << 20, /* a walk with at most this many completions */
    GW_BATCH_MAX = 512
};

typedef struct {
    /* Each cycle's N labels, from some vertex, in gw_words_for(N) words as in a gw_bits. */
    const uint64_t *labels;
    size_t count;      /* from 1 to GW_BATCH_MAX */
    bool mirrored;     /* each also stands for the cycle with its labels reversed */
    uint32_t thread;   /* less than gw_job_threads */
    uint64_t part;     /* of the work: one thread alone would take the parts in this order */
    const gw_job *job; /* for a visitor that takes long; may be NULL */
} gw_batch;

/* May be called from several threads at once. Returns false to end the enumeration. */
typedef bool gw_batch_visitor(void *data, const gw_batch *batch);

/* Whether the walk, of any order, has a completion. */
bool gw_enumerate_any(const gw_walk *walk);

/* Fails with GW_LIMIT unless the walk's completions are few enough to enumerate in a moment. */
bool gw_enumerate_check(const gw_walk *walk, gw_error *error);

/* Visits each completion once, of a walk whose completions can be counted (completion.h). With one
 * thread, their order is always the same. Fails with GW_STOPPED. */
bool gw_enumerate(const gw_walk *walk, gw_batch_visitor *visit, void *data, const gw_job *job,
                  gw_error *error);

#endif
