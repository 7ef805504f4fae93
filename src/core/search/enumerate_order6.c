/* Here a vertex goes by its window, the last six labels (gw_walk_window), and a switch by the last
 * five. A setting has a bit for each switch: the xor of the label that leaves the window and the
 * one that enters. Reversing the labels then merely reverses the names of the switches. */
#include "enumerate_order6.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/core/base/parallel.h"

#include <stdlib.h>
#include <string.h>

enum {
    SEEN = GW_MEET_IN_MIDDLE_ORDER - 1, /* labels that name a switch */
    SWITCHES = 1 << SEEN,
    WINDOWS = 2 * SWITCHES,
    GATES = 6, /* windows that lead into a half */
    ROW = 128  /* heavy settings lined up at a time */
};

/* The paths through a half, by the gate at which they enter. */
typedef struct {
    uint32_t labels[GATES]; /* the first lowest */
    uint8_t lengths[GATES];
    uint8_t exits[GATES]; /* the wiring: gates of the other half */
    bool mirrored;        /* stands for its mirror image too */
    uint8_t flips;        /* its share of the meeting's */
    uint32_t setting;
} paths;

typedef struct {
    uint32_t switches; /* as a set */
    uint32_t gates[GATES];
    paths *settings;
    size_t count;
    gw_numbers groups; /* where each wiring begins, and then the end */
} half;

typedef struct {
    half light;
    half heavy;
    uint8_t gate_of[WINDOWS];
    uint32_t fixed;    /* the switches that the walk has set, */
    uint32_t setting;  /* and how */
    uint32_t compared; /* among these switches, */
    uint32_t centre;   /* a cycle differs from this setting */
    uint32_t flips;    /* in so many */
    gw_batch_visitor *visit;
    void *data;
} meeting;

static bool holds(const half *side, uint32_t window)
{
    return side->switches >> (window % SWITCHES) & 1U;
}

static void divide_switches(meeting *m)
{
    for (uint32_t at = 0; at < SWITCHES; at++) {
        (2 * __builtin_popcount(at) < SEEN ? &m->light : &m->heavy)->switches |= 1U << at;
    }
    uint8_t found[2] = {0};
    for (uint32_t window = 1; window < WINDOWS; window++) {
        const bool heavy = holds(&m->heavy, window);
        if (heavy != holds(&m->heavy, window / 2)) {
            m->gate_of[window] = found[heavy];
            (heavy ? &m->heavy : &m->light)->gates[found[heavy]++] = window;
        }
    }
}

/* The bit of a setting in which `vertex` takes this label. */
static uint32_t setting_bit(uint32_t vertex, bool label)
{
    const uint32_t window = gw_walk_window(GW_MEET_IN_MIDDLE_ORDER, vertex);
    return (window / SWITCHES ^ label) << (window % SWITCHES);
}

static void fix_switches(meeting *m, const gw_walk *walk)
{
    for (size_t i = 0; i < walk->labels.length; i++) {
        const uint32_t vertex = gw_walk_vertex(walk, i);
        m->fixed |= 1U << (gw_walk_window(walk->order, vertex) % SWITCHES);
        m->setting |= setting_bit(vertex, gw_bits_get(&walk->labels, i));
    }
}

/* What a set of switches becomes when the labels are read backwards: each name is reversed. */
static uint32_t mirror(uint32_t set)
{
    uint32_t image = 0;
    for (; set != 0; set &= set - 1) {
        const uint32_t at = (uint32_t)__builtin_ctz(set);
        image |= 1U << ((at & 1U) << 4 | (at & 2U) << 2 | (at & 4U) | (at & 8U) >> 2 | at >> 4);
    }
    return image;
}

/* False if the setting closes a cycle within the half, so that the paths miss some of it. */
static bool trace_paths(paths *out, const meeting *m, const half *side, uint32_t setting)
{
    uint32_t missed = SWITCHES - holds(side, 0);
    for (uint32_t gate = 0; gate < GATES; gate++) {
        uint32_t window = side->gates[gate];
        uint32_t labels = 0;
        uint32_t length = 0;
        while (holds(side, window)) {
            const uint32_t label = (window / SWITCHES ^ setting >> (window % SWITCHES)) & 1U;
            labels |= label << length++;
            window = (2 * window + label) % WINDOWS;
        }
        out->labels[gate] = labels;
        out->lengths[gate] = (uint8_t)length;
        out->exits[gate] = m->gate_of[window];
        missed -= length;
    }
    out->setting = setting;
    return missed == 0;
}

static int compare_groups(const paths *a, const paths *b)
{
    return a->mirrored != b->mirrored ? a->mirrored - b->mirrored
           : a->flips != b->flips     ? a->flips - b->flips
                                      : memcmp(a->exits, b->exits, GATES);
}

static int compare_paths(const void *left, const void *right)
{
    const paths *const a = left;
    const paths *const b = right;
    const int groups = compare_groups(a, b);
    return groups != 0 ? groups : (a->setting > b->setting) - (a->setting < b->setting);
}

static void group_by_wiring(half *side)
{
    qsort(side->settings, side->count, sizeof *side->settings, compare_paths);
    for (uint32_t i = 0; i <= side->count; i++) {
        if (i == 0 || i == side->count ||
            compare_groups(&side->settings[i - 1], &side->settings[i]) != 0) {
            gw_numbers_push(&side->groups, i);
        }
    }
}

/* With `symmetric`, keeps one setting of each two that are mirror images. */
static void list_settings(half *side, const meeting *m, bool symmetric)
{
    const uint32_t free = side->switches & ~m->fixed;
    side->settings = gw_resize(NULL, (size_t)1 << __builtin_popcount(free), sizeof(paths));
    uint32_t choice = 0;
    do {
        const uint32_t image = symmetric ? mirror(choice) : choice;
        paths *const next = &side->settings[side->count];
        next->mirrored = choice != image;
        next->flips = (uint8_t)__builtin_popcount((choice ^ m->centre) & m->compared & free);
        side->count += choice <= image && next->flips <= m->flips &&
                       trace_paths(next, m, side, m->setting | choice);
        choice = (choice - free) & free; /* the next subset */
    } while (choice != 0);
    group_by_wiring(side);
}

/* The gates in the order in which a cycle passes them. */
typedef struct {
    uint8_t light[GATES];
    uint8_t heavy[GATES];
} course;

/* False if the two wirings make more than one cycle. */
static bool wirings_fit(course *out, const paths *light, const paths *heavy)
{
    uint8_t gate = 0;
    uint32_t returns = 0;
    for (uint32_t i = 0; i < GATES; i++) {
        out->light[i] = gate;
        out->heavy[i] = light->exits[gate];
        gate = heavy->exits[out->heavy[i]];
        returns += gate == 0;
    }
    return returns == 1 && gate == 0;
}

/* A half's paths laid end to end, in the order of a course. */
typedef struct {
    uint64_t labels[GATES]; /* each where it lies */
    uint64_t ends[GATES];   /* 2 to the length up to there */
} lineup;

static void line_up(lineup *out, const paths *p, const uint8_t *gates)
{
    uint32_t length = 0;
    for (uint32_t i = 0; i < GATES; i++) {
        out->labels[i] = (uint64_t)p->labels[gates[i]] << length;
        length += p->lengths[gates[i]];
        out->ends[i] = UINT64_C(1) << length;
    }
}

/* The labels of the cycle that takes a light and a heavy path by turns. Each path is shifted
 * past the other half's paths before it, by multiplying with a power of two from `ends`. The
 * products are independent, so the processor can overlap them. */
static uint64_t splice(const lineup *light, const lineup *heavy)
{
    uint64_t labels = light->labels[0] + heavy->labels[0] * light->ends[0];
#pragma GCC unroll 5
    for (uint32_t i = 1; i < GATES; i++) {
        labels += light->labels[i] * heavy->ends[i - 1] + heavy->labels[i] * light->ends[i];
    }
    return labels;
}

/* One thread's work on one group of light settings. */
typedef struct {
    const meeting *m;
    const paths *lights;
    size_t light_count;
    uint64_t labels[GW_BATCH_MAX];
    gw_batch batch;
} joiner;

static bool flush(joiner *j)
{
    const bool more = j->batch.count == 0 || j->m->visit(j->m->data, &j->batch);
    j->batch.count = 0;
    return more;
}

/* Joins each of the light settings with each of at most ROW heavy ones. */
static bool join_row(joiner *j, const course *c, const paths *heavies, size_t count)
{
    lineup row[ROW];
    for (size_t i = 0; i < count; i++) {
        line_up(&row[i], &heavies[i], c->heavy);
    }
    for (size_t k = 0; k < j->light_count; k++) {
        if (j->batch.count + count > GW_BATCH_MAX && !flush(j)) {
            return false;
        }
        lineup light;
        line_up(&light, &j->lights[k], c->light);
        uint64_t *const labels = &j->labels[j->batch.count];
        for (size_t i = 0; i < count; i++) {
            labels[i] = splice(&light, &row[i]);
        }
        j->batch.count += count;
    }
    return true;
}

/* One part of the work: a group of light settings, against every heavy group that fits. */
static bool join_group(void *data, uint32_t thread, uint64_t part, const gw_job *job)
{
    (void)job;
    const meeting *const m = data;
    const uint32_t *const own = &m->light.groups.items[part];
    const uint32_t *const groups = m->heavy.groups.items;
    joiner j = {.m = m, .lights = &m->light.settings[own[0]], .light_count = own[1] - own[0]};
    j.batch = (gw_batch){
        .labels = j.labels, .mirrored = j.lights->mirrored, .thread = thread, .part = part};
    for (size_t g = 0; g + 1 < m->heavy.groups.count; g++) {
        course c;
        const paths *const heavy = &m->heavy.settings[groups[g]];
        const bool fits = (uint32_t)j.lights->flips + heavy->flips == m->flips &&
                          wirings_fit(&c, j.lights, heavy);
        for (size_t i = groups[g]; fits && i < groups[g + 1]; i += ROW) {
            if (!join_row(&j, &c, &m->heavy.settings[i], GW_MIN(groups[g + 1] - i, ROW))) {
                return false;
            }
        }
    }
    return flush(&j);
}

static void clear_half(half *side)
{
    gw_free(side->settings);
    gw_numbers_clear(&side->groups);
}

static bool meet(meeting *m, const gw_job *job, gw_error *error)
{
    m->fixed |= 1; /* switch 0 stays at 0, which avoids the zero window */
    divide_switches(m);
    list_settings(&m->light, m,
                  m->compared == 0 && mirror(m->fixed) == m->fixed &&
                      mirror(m->setting) == m->setting);
    list_settings(&m->heavy, m, false);
    const gw_parallel_work work = {"going through the cycles", m->light.groups.count - 1,
                                   gw_job_threads(job), join_group, m};
    const bool ok = gw_parallel_run(&work, job, error);
    clear_half(&m->light);
    clear_half(&m->heavy);
    return ok;
}

bool gw_enumerate_order6(const gw_walk *walk, gw_batch_visitor *visit, void *data,
                         const gw_job *job, gw_error *error)
{
    meeting m = {.visit = visit, .data = data};
    fix_switches(&m, walk);
    return meet(&m, job, error);
}

bool gw_enumerate_order6_near(const gw_cover *cover, uint32_t flips, gw_batch_visitor *visit,
                              void *data, const gw_job *job, gw_error *error)
{
    meeting m = {.compared = UINT32_MAX, .flips = flips, .visit = visit, .data = data};
    for (uint32_t vertex = 1; vertex < SWITCHES; vertex++) {
        m.centre |= setting_bit(vertex, gw_cover_label(cover, vertex));
    }
    return meet(&m, job, error);
}
