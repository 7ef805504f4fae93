#include "memory_guard.h"

#include "console.h"
#include "gammawalk/explore/language/resume.h"
#include "gammawalk/tui/explorer.h"
#include "gammawalk/tui/term/editor.h"

#include <gmp.h> /* before FLINT, whose version 3 no longer includes it */

#include <flint/flint.h>
#include <jansson.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

/* Address space to give back, so that there is room to write the state. It is never touched. */
enum { RESERVE_BYTES = 8 << 20 };

static const gw_session *kept_session;
static void *reserve;

static _Noreturn void give_up(const char *why)
{
    static atomic_flag ending = ATOMIC_FLAG_INIT;
    static _Thread_local bool ending_here;
    if (ending_here) { /* memory ran out again, while keeping the state */
        _exit(GW_EXIT_REFUSED);
    }
    ending_here = true;
    while (atomic_flag_test_and_set(&ending)) {
        pause(); /* another thread is ending the program */
    }
    free(reserve);
    gw_explorer_restore();
    gw_editor_restore();
    fprintf(stderr, "gammawalk: %s\n", why);
    if (kept_session != NULL && gw_resume_store(kept_session, NULL)) {
        fputs("gammawalk: 'gammawalk --resume' brings back the state before this command\n",
              stderr);
    }
    _exit(GW_EXIT_REFUSED);
}

static void *checked(void *block)
{
    if (block == NULL) {
        give_up("out of memory: try a lower order or a smaller input");
    }
    return block;
}

static void *allocate(size_t size)
{
    return checked(malloc(size > 0 ? size : 1));
}

static void *allocate_zeros(size_t count, size_t size)
{
    return checked(calloc(count > 0 ? count : 1, size > 0 ? size : 1));
}

static void *reallocate(void *block, size_t size)
{
    return checked(realloc(block, size > 0 ? size : 1));
}

static void *reallocate_for_gmp(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return reallocate(block, size);
}

static void release_for_gmp(void *block, size_t size)
{
    (void)size;
    free(block);
}

/* Not by FLINT_NORETURN, which under C23 is an attribute that cannot stand here. */
__attribute__((noreturn)) static void on_flint_abort(void)
{
    give_up("FLINT has given up on a computation");
}

/* Readline and OpenMP call exit when they run out, and their last words go to a screen that is
 * about to be taken down. At the program's own exit no session is being kept. */
static void on_exit_by_library(void)
{
    if (kept_session != NULL) {
        give_up("out of memory or of threads: try --threads 1, or a lower order");
    }
}

void gw_memory_guard_install(void)
{
    __flint_set_memory_functions(allocate, allocate_zeros, reallocate, free);
    flint_set_abort(on_flint_abort);
    mp_set_memory_functions(allocate, reallocate_for_gmp, release_for_gmp);
    json_set_alloc_funcs(allocate, free);
    atexit(on_exit_by_library);
}

void gw_memory_guard_keep(const gw_session *session)
{
    kept_session = session;
    reserve = reserve != NULL || session == NULL ? reserve : malloc(RESERVE_BYTES);
}
