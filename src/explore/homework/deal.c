/* Dealing the exercises. For each question a pool of different exercises is drawn, and the students
 * in turn take the one that does least harm to fairness. */
#include "question.h"

#include "gammawalk/core/base/memory.h"

#include <string.h>

/* Enough draws to meet even the rare answers of a small order. */
enum { DRAWS_AT_LEAST = 800, DRAWS_PER_STUDENT = 8, TICK_EVERY = 64 };

typedef struct {
    gw_exercise exercise;
    gw_numbers answers; /* the right ones, as places in the pool's list */
    size_t uses;
    size_t twins; /* those uses on a sheet that is so far the same as the one in hand */
} candidate;

/* Different texts, each with a place. */
typedef struct {
    gw_words texts;
    gw_numbers hashes;
} text_set;

typedef struct {
    candidate *items;
    size_t count;
    text_set questions;
    text_set answers;
    size_t *loads; /* for each answer, the students so far for whom it is right */
} pool;

typedef struct {
    gw_worksheet *worksheet;
    size_t question;
    pool pool;
    size_t *taken;   /* for each student, the place of the exercise in the pool */
    size_t *same_as; /* and the first student whose sheet is the same so far */
    bool thrifty;    /* prefer few right answers to an exercise that nobody has */
} dealer;

static size_t place_in(text_set *set, const char *text)
{
    uint32_t hash = 0;
    for (const char *at = text; *at != '\0'; at++) {
        hash = 31 * hash + (uint8_t)*at;
    }
    for (size_t i = 0; i < set->hashes.count; i++) {
        if (set->hashes.items[i] == hash && strcmp(set->texts.items[i], text) == 0) {
            return i;
        }
    }
    gw_words_push(&set->texts, text, strlen(text));
    gw_numbers_push(&set->hashes, hash);
    return set->hashes.count - 1;
}

static void add_if_new(pool *all, gw_exercise *exercise)
{
    gw_buffer text = {0};
    gw_value answers = {0};
    gw_document document = gw_document_plain(&text, GW_DOCUMENT_PAGE, GW_DOCUMENT_PAGE);
    gw_question_write(&document, exercise);
    if (place_in(&all->questions, gw_buffer_text(&text)) == all->count) {
        candidate *const item = &all->items[all->count++];
        gw_exercise_copy(&item->exercise, exercise);
        gw_question_answers(&answers, exercise);
        for (size_t i = 0; i < answers.count; i++) {
            gw_buffer_reset(&text);
            gw_value_write(&text, &answers.items[i], GW_POLY_BITS);
            gw_numbers_push(&item->answers,
                            (uint32_t)place_in(&all->answers, gw_buffer_text(&text)));
        }
    }
    gw_value_clear(&answers);
    gw_buffer_clear(&text);
}

static bool fill_pool(dealer *deal, const gw_job *job, gw_error *error)
{
    const gw_worksheet *const worksheet = deal->worksheet;
    const size_t draws = DRAWS_AT_LEAST + DRAWS_PER_STUDENT * worksheet->students.count;
    pool *const all = &deal->pool;
    gw_rng rng = gw_rng_stream(worksheet->seed, deal->question);
    gw_exercise exercise = {0};
    bool ok = true;
    all->items = gw_alloc(draws, sizeof *all->items);
    for (size_t i = 0; ok && i < draws; i++) {
        gw_exercise_draw(&exercise, worksheet->kinds[deal->question], worksheet->order, &rng);
        add_if_new(all, &exercise);
        ok =
            i % TICK_EVERY != 0 || gw_job_tick(job, "drawing exercises", deal->question * draws + i,
                                               worksheet->questions * draws, error);
    }
    all->loads = gw_alloc(all->answers.texts.count, sizeof *all->loads);
    gw_exercise_clear(&exercise);
    return ok;
}

static void clear_pool(pool *all)
{
    for (size_t i = 0; i < all->count; i++) {
        gw_exercise_clear(&all->items[i].exercise);
        gw_numbers_clear(&all->items[i].answers);
    }
    gw_free(all->items);
    gw_free(all->loads);
    gw_words_clear(&all->questions.texts);
    gw_numbers_clear(&all->questions.hashes);
    gw_words_clear(&all->answers.texts);
    gw_numbers_clear(&all->answers.hashes);
    *all = (pool){0};
}

static size_t share_of(size_t students)
{
    return GW_MAX(students / 3, 1);
}

/* A question on the minimal polynomial prints c_H, which another may ask for. So the questions of a
 * sheet should have different subjects. */
static bool repeats_subject(const dealer *deal, size_t student, const candidate *item)
{
    for (size_t i = 0; i < deal->question; i++) {
        if (gw_exercise_is_like(gw_worksheet_exercise(deal->worksheet, student, i),
                                &item->exercise)) {
            return true;
        }
    }
    return false;
}

/* The harms that a choice can do, the worst first. */
enum { OVER_SHARE, SAME_SUBJECT, SAME_SHEET, MANY_ANSWERS, USED, COMMON_ANSWER, HARMS };

typedef struct {
    size_t of[HARMS];
} harm;

static bool is_less(const harm *a, const harm *b)
{
    size_t i = 0;
    while (i + 1 < HARMS && a->of[i] == b->of[i]) {
        i++;
    }
    return a->of[i] < b->of[i];
}

/* The share grows with the students served, so that no answer is used up early. */
static harm harm_of(const dealer *deal, size_t student, const candidate *item)
{
    const size_t share = share_of(student + 1);
    size_t load = 0;
    for (size_t i = 0; i < item->answers.count; i++) {
        load = GW_MAX(load, deal->pool.loads[item->answers.items[i]] + 1);
    }
    return (harm){{[OVER_SHARE] = load > share ? load - share : 0,
                   [SAME_SHEET] = item->twins,
                   [MANY_ANSWERS] = deal->thrifty ? item->answers.count : 0,
                   [USED] = item->uses,
                   [COMMON_ANSWER] = load}};
}

static size_t choose(dealer *deal, size_t student)
{
    candidate *const items = deal->pool.items;
    harm least = {{SIZE_MAX}};
    size_t best = 0;
    for (size_t i = 0; i < student; i++) {
        items[deal->taken[i]].twins += deal->same_as[i] == deal->same_as[student];
    }
    for (size_t i = 0; i < deal->pool.count; i++) {
        harm here = harm_of(deal, student, &items[i]);
        /* Subjects are slow to compare, so that is left until it can matter. */
        here.of[SAME_SUBJECT] = is_less(&here, &least) && repeats_subject(deal, student, &items[i]);
        if (is_less(&here, &least)) {
            least = here;
            best = i;
        }
        items[i].twins = 0;
    }
    return best;
}

/* Returns the most students for whom one answer is right. */
static size_t deal_round(dealer *deal, bool thrifty)
{
    pool *const all = &deal->pool;
    size_t most = 0;
    deal->thrifty = thrifty;
    memset(all->loads, 0, all->answers.texts.count * sizeof *all->loads);
    for (size_t i = 0; i < all->count; i++) {
        all->items[i].uses = 0;
    }
    for (size_t student = 0; student < deal->worksheet->students.count; student++) {
        deal->taken[student] = choose(deal, student);
        candidate *const item = &all->items[deal->taken[student]];
        item->uses++;
        for (size_t i = 0; i < item->answers.count; i++) {
            const size_t load = ++all->loads[item->answers.items[i]];
            most = GW_MAX(most, load);
        }
    }
    return most;
}

/* Puts the exercises on the sheets, and returns how many of these still repeat an earlier one. */
static size_t hand_out(dealer *deal)
{
    size_t alike = 0;
    for (size_t student = deal->worksheet->students.count; student-- > 0;) {
        size_t first = 0;
        while (deal->same_as[first] != deal->same_as[student] ||
               deal->taken[first] != deal->taken[student]) {
            first++;
        }
        deal->same_as[student] = first;
        alike += first != student;
        gw_exercise_copy(gw_worksheet_exercise(deal->worksheet, student, deal->question),
                         &deal->pool.items[deal->taken[student]].exercise);
    }
    return alike;
}

bool gw_worksheet_deal(gw_worksheet *worksheet, gw_fairness *fairness, const gw_job *job,
                       gw_error *error)
{
    const size_t students = worksheet->students.count;
    dealer deal = {.worksheet = worksheet,
                   .taken = gw_alloc(students, sizeof *deal.taken),
                   .same_as = gw_alloc(students, sizeof *deal.same_as)};
    bool ok = true;
    *fairness = (gw_fairness){.share = share_of(students), .is_fair = true};
    worksheet->exercises = gw_alloc(students * worksheet->questions, sizeof *worksheet->exercises);
    for (; ok && deal.question < worksheet->questions; deal.question++) {
        ok = fill_pool(&deal, job, error);
        if (ok) {
            size_t shared = deal_round(&deal, false);
            shared = shared > fairness->share ? deal_round(&deal, true) : shared;
            fairness->shared[deal.question] = shared;
            fairness->is_fair &= shared <= fairness->share;
            fairness->alike = hand_out(&deal);
        }
        clear_pool(&deal.pool);
    }
    fairness->is_fair &= fairness->alike == 0;
    gw_free(deal.taken);
    gw_free(deal.same_as);
    return ok;
}

static void clear_exercises(gw_worksheet *worksheet)
{
    const size_t count = worksheet->students.count * worksheet->questions;
    for (size_t i = 0; worksheet->exercises != NULL && i < count; i++) {
        gw_exercise_clear(&worksheet->exercises[i]);
    }
    gw_free(worksheet->exercises);
    worksheet->exercises = NULL;
}

void gw_worksheet_clear(gw_worksheet *worksheet)
{
    clear_exercises(worksheet);
    gw_class_clear(&worksheet->students);
    gw_free(worksheet->title);
    *worksheet = (gw_worksheet){0};
}

/* A lower order has fewer exercises and fewer answers, so only the higher ones are tried. */
bool gw_worksheet_fair_order(uint32_t *order, const gw_worksheet *worksheet, const gw_job *job,
                             gw_error *error)
{
    gw_worksheet trial = *worksheet;
    gw_fairness fairness = {0};
    uint32_t highest = GW_WORKSHEET_ORDER_MAX;
    bool ok = true;
    for (size_t i = 0; i < worksheet->questions; i++) {
        highest = GW_MIN(highest, worksheet->kinds[i]->order_max);
    }
    while (ok && !fairness.is_fair && trial.order < highest) {
        trial.order++;
        ok = gw_worksheet_deal(&trial, &fairness, job, error);
        clear_exercises(&trial);
    }
    *order = fairness.is_fair ? trial.order : 0;
    return ok;
}
