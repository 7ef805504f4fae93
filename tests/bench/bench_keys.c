/* The explorer as a user feels it: the time from a key to the last byte of the frame that answers
 * it, on a pseudo-terminal; the delay of Esc; and the CPU used while idle. */
#include "bench/timing.h"
#include "support/terminal.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/paper/components.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

enum { COLUMNS = 120, ROWS = 40, SAMPLES_MAX = 128, REPEATS = 20, QUIET_MS = 5, ESCAPE_MS = 50 };

typedef enum {
    EARLY,
    LATE,
    CLOSE,
    UNDO,
    JOIN,
    LAST_JOIN,
    MOVE,
    PREVIEW,
    SLIDE,
    TICK,
    LIST,
    ROW,
    FACTOR,
    MASSEY,
    KINDS
} kind;

static const char *const kind_names[KINDS] = {
    "early step", "late step", "last step", "undo",       "join", "last join", "move",
    "preview",    "slide",     "tick",      "next cycle", "row",  "factor",    "massey bit"};

typedef struct {
    double ms[SAMPLES_MAX];
    size_t count;
} samples;

static const char *program;
static terminal screen;
static char psi_path[] = P_tmpdir "/gammawalk-bench-XXXXXX";

static void require(bool ok)
{
    if (!ok) {
        fprintf(stderr, "the explorer did not answer as expected:\n%s", terminal_text(&screen));
        exit(1);
    }
}

static bool has_answered(terminal *t, const void *unused)
{
    return t->transcript.length > 0 && (terminal_has_whole_frame(t, unused) || t->cursor_visible) &&
           t->alternate_screen && strstr(terminal_row(t, ROWS - 1), "Esc stop") == NULL;
}

/* Adds the time to `times`, unless that is NULL. */
static void press(samples *times, const char *key)
{
    gw_buffer_reset(&screen.transcript);
    const double began = seconds_now();
    double ended = 0;
    require(terminal_send(&screen, key, strlen(key)));
    do {
        require(terminal_wait(&screen, has_answered, NULL));
        ended = seconds_now();
    } while (terminal_listen(&screen, QUIET_MS));
    if (times != NULL && times->count < SAMPLES_MAX) {
        times->ms[times->count++] = 1000 * (ended - began);
    }
}

static void start(uint32_t order, const char *commands)
{
    char line[200];
    snprintf(line, sizeof line, "gammawalk -n %u --seed 1 -i -c '%s'", order, commands);
    terminal_clear(&screen);
    require(terminal_start(&screen, program, line, NULL, COLUMNS, ROWS) &&
            terminal_wait(&screen, terminal_shows, "q quit"));
    press(NULL, CTRL_L);
}

/* Release it with free. */
static char *value_after(uint32_t order, const char *commands, const char *key)
{
    char n[16];
    snprintf(n, sizeof n, "%u", order);
    const char *const argv[] = {program,  "-n", n,    "--seed", "1",
                                "--only", key,  "-c", commands, NULL};
    return run_process(argv, 1).output;
}

static void take_arcs(samples *times, const char *labels, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        press(times, labels[i] == '1' ? "r" : "b");
    }
}

/* Up to n = 8 this walks a whole cycle, since what is live there costs most half way. */
static void time_walk(samples *times, uint32_t order)
{
    const size_t arcs = gw_gamma_size(order) - 1;
    const size_t count = order <= 8 ? arcs / 2 : REPEATS;
    char *const labels = value_after(order, "random", "labels");
    start(order, "");
    take_arcs(&times[EARLY], labels, count);

    char commands[40];
    snprintf(commands, sizeof commands, "random; back %zu", count);
    start(order, commands);
    take_arcs(&times[LATE], labels + arcs - count, count - 1);
    for (size_t i = 0; i < REPEATS; i++) {
        take_arcs(&times[CLOSE], labels + arcs - 1, 1);
        require(terminal_shows(&screen, "Hamiltonian cycle"));
        press(&times[UNDO], "u");
    }
    free(labels);
}

/* The menu begins with the pairs that join two cycles, and there are at least two. */
static void time_pairs(samples *joins, samples *moves, samples *undos)
{
    for (size_t i = 0; i < REPEATS; i++) {
        press(moves, i % 2 == 0 ? DOWN : UP);
        press(joins, ENTER);
        press(undos, "u");
    }
}

static void time_join(samples *times, uint32_t order)
{
    start(order, order == 4 ? "psi --starts 6 4 14" : "psi --random");
    time_pairs(&times[JOIN], &times[MOVE], &times[UNDO]);

    char *const cycles = value_after(order, "random; split 5", "cycles");
    FILE *const file = fopen(psi_path, "w");
    require(file != NULL && fputs(cycles, file) >= 0 && fclose(file) == 0);
    free(cycles);
    char commands[100];
    snprintf(commands, sizeof commands, "psi --file %s", psi_path);
    start(order, commands);
    require(terminal_shows(&screen, "2 cycles"));
    time_pairs(&times[LAST_JOIN], &times[PREVIEW], &times[UNDO]);
}

static void time_steps(samples *times, uint32_t order, const char *commands, const char *key)
{
    start(order, commands);
    press(NULL, key);
    for (size_t i = 0; i < REPEATS; i++) {
        press(times, "]");
    }
}

/* The Algebra view draws the row and the components together. Berlekamp-Massey runs from the start
 * for each frame, so it is slowest at its last bits. */
static void time_pictures(samples *times, uint32_t order)
{
    start(order, "random");
    press(NULL, "3");
    for (size_t i = 0; i < REPEATS; i++) {
        press(&times[ROW], i % 2 == 0 ? "[" : "]");
    }
    for (size_t i = 0; order <= GW_COMPONENTS_ORDER_MAX && i < REPEATS; i++) {
        press(&times[FACTOR], ENTER);
    }
    press(NULL, "B");
    for (size_t i = 0; i < REPEATS; i++) {
        press(&times[MASSEY], i % 2 == 0 ? "[" : "]");
    }
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Prints the median and the worst, and returns the median. */
static double print_times(samples *times)
{
    char text[32];
    if (times->count == 0) {
        printf(" %10s", "-");
        return 0;
    }
    qsort(times->ms, times->count, sizeof times->ms[0], compare);
    const double median = times->ms[times->count / 2];
    snprintf(text, sizeof text, "%.1f/%.0f", median, times->ms[times->count - 1]);
    printf(" %10s", text);
    return median;
}

static void print_order(uint32_t order)
{
    const double target = order <= 16 ? 16 : 100;
    samples times[KINDS] = {0};
    time_walk(times, order);
    time_join(times, order);
    time_steps(&times[SLIDE], order, "random", "W");
    time_steps(&times[TICK], order, "random", "L");
    time_steps(&times[LIST], order, order <= 5 ? "census" : "census --sample 30", "]");
    time_pictures(times, order);
    double slowest = 0;
    printf("%2u", order);
    for (kind k = 0; k < KINDS; k++) {
        const double median = print_times(&times[k]);
        slowest = GW_MAX(slowest, median);
    }
    printf(" %6.0f  %s\n", target,
           slowest > target ? "MISSED"
           : slowest > 16   ? "met; not the goal of 16"
                            : "met");
}

static void print_escape(void)
{
    samples times = {0};
    start(4, "");
    for (size_t i = 0; i < REPEATS; i++) {
        press(NULL, i % 2 == 0 ? ":" : "n");
        press(&times, ESC);
    }
    printf("Esc closes the prompt or a menu, in ms:");
    const double median = print_times(&times);
    printf("; target %d: %s\n", ESCAPE_MS, median <= ESCAPE_MS ? "met" : "MISSED");
}

static double cpu_ms(void)
{
    clockid_t clock = 0;
    struct timespec used = {0};
    require(clock_getcpuclockid(screen.job, &clock) == 0 && clock_gettime(clock, &used) == 0);
    return 1e3 * (double)used.tv_sec + 1e-6 * (double)used.tv_nsec;
}

/* After a census, so that its threads count too, once they have had time to fall asleep. */
static void print_idle(void)
{
    start(5, "census");
    sleep(1);
    const double before = cpu_ms();
    sleep(2);
    const double used = cpu_ms() - before;
    printf("CPU in 2 s of idling: %.2f ms; target none: %s\n", used,
           used < 0.005 ? "met" : "MISSED");
}

static void clean_up(void)
{
    terminal_clear(&screen);
    remove(psi_path);
}

int main(int argc, char **argv)
{
    static const uint32_t orders[] = {4, 5, 6, 8, 12, 16, 20};
    if (argc != 2) {
        fputs("usage: bench_keys PATH_TO_GAMMAWALK\n", stderr);
        return 2;
    }
    program = argv[1];
    close(mkstemp(psi_path));
    atexit(clean_up);
    printf("Key to finished frame at %dx%d, in ms: median/worst. The target is for the medians.\n"
           "A move is in the pair menu; a preview is a move with two cycles left.\n n",
           COLUMNS, ROWS);
    for (kind k = 0; k < KINDS; k++) {
        printf(" %10s", kind_names[k]);
    }
    printf(" target  result\n");
    for (size_t i = 0; i < GW_COUNT(orders); i++) {
        print_order(orders[i]);
    }
    print_escape();
    print_idle();
    return 0;
}
