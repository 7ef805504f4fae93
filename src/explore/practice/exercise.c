#include "gammawalk/explore/practice/exercise.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/words.h"

static const gw_exercise_kind *const kinds[] = {
    &gw_exercise_greedy,  &gw_exercise_pair,     &gw_exercise_trees,  &gw_exercise_generator,
    &gw_exercise_minpoly, &gw_exercise_register, &gw_exercise_prefix, &gw_exercise_window};

_Static_assert(GW_COUNT(kinds) <= GW_EXERCISE_KINDS_MAX, "raise GW_EXERCISE_KINDS_MAX");

size_t gw_exercise_kind_count(void)
{
    return GW_COUNT(kinds);
}

const gw_exercise_kind *gw_exercise_kind_at(size_t index)
{
    return kinds[index];
}

void gw_exercise_write_kinds(gw_buffer *out)
{
    for (size_t i = 0; i < GW_COUNT(kinds); i++) {
        gw_putf(out, "%s%s", i > 0 ? " " : "", kinds[i]->name);
    }
}

const gw_exercise_kind *gw_exercise_kind_named(const char *word, gw_error *error)
{
    gw_buffer names = {0};
    size_t index = 0;
    gw_exercise_write_kinds(&names);
    const bool known =
        gw_word_choose(&index, word, gw_buffer_text(&names), "kind of exercise", error);
    gw_buffer_clear(&names);
    return known ? kinds[index] : NULL;
}

void gw_exercise_draw(gw_exercise *exercise, const gw_exercise_kind *kind, uint32_t order,
                      gw_rng *rng)
{
    gw_exercise_clear(exercise);
    gw_state_reset(&exercise->state, order);
    exercise->kind = kind;
    kind->draw(exercise, rng);
}

void gw_exercise_copy(gw_exercise *out, const gw_exercise *exercise)
{
    gw_exercise_clear(out);
    *out = (gw_exercise){
        .kind = exercise->kind, .pair = exercise->pair, .of_series = exercise->of_series};
    gw_state_copy(&out->state, &exercise->state);
    gw_bits_copy(&out->bits, &exercise->bits);
    gw_bits_copy(&out->gaps, &exercise->gaps);
    gw_bits_copy(&out->rule, &exercise->rule);
}

gw_walk_facts *gw_exercise_facts(gw_exercise *exercise)
{
    gw_walk_facts_update(&exercise->facts, &exercise->state);
    return &exercise->facts;
}

gw_psi_facts *gw_exercise_psi(gw_exercise *exercise)
{
    if (!gw_state_has_psi(&exercise->state)) {
        return NULL;
    }
    gw_psi_facts_update(&exercise->psi, &exercise->state);
    return &exercise->psi;
}

void gw_exercise_clear(gw_exercise *exercise)
{
    gw_state_clear(&exercise->state);
    gw_walk_facts_clear(&exercise->facts);
    gw_psi_facts_clear(&exercise->psi);
    gw_bits_clear(&exercise->bits);
    gw_bits_clear(&exercise->gaps);
    gw_bits_clear(&exercise->rule);
    *exercise = (gw_exercise){0};
}

bool gw_exercise_is_like(const gw_exercise *a, const gw_exercise *b)
{
    gw_walk first = {0};
    gw_walk second = {0};
    gw_state_walk(&first, &a->state);
    gw_state_walk(&second, &b->state);
    if (gw_walk_is_hamiltonian(&first) && first.order == second.order) {
        gw_cycle_restart(&first, second.start);
    }
    const bool alike = gw_walk_equal(&first, &second) &&
                       gw_psi_equal(&a->state.psi, &b->state.psi) &&
                       gw_bits_equal(&a->bits, &b->bits);
    gw_walk_clear(&first);
    gw_walk_clear(&second);
    return alike;
}

void gw_exercise_question(gw_document *document, gw_exercise *exercise)
{
    exercise->kind->give(document, exercise);
    exercise->kind->ask(document, exercise);
}

void gw_exercise_working(gw_document *document, gw_exercise *exercise, gw_words *said)
{
    if (!gw_exercise_is_on_graph(exercise)) {
        exercise->kind->work(document, exercise);
        return;
    }
    gw_working working = {.document = document,
                          .state = &exercise->state,
                          .facts = gw_exercise_facts(exercise),
                          .psi = gw_exercise_psi(exercise),
                          .is_example = true,
                          .said = said};
    gw_working_explain(&working, exercise->kind->topic);
}

void gw_exercise_write_solution(gw_buffer *out, gw_exercise *exercise, gw_poly_style style)
{
    gw_asked asked = {0};
    exercise->kind->solve(&asked, exercise);
    gw_value_write(out, &asked.right, style);
    gw_asked_clear(&asked);
}

bool gw_exercise_mark(gw_mark *mark, gw_exercise *exercise, const char *text, const gw_reading *how,
                      gw_error *error)
{
    gw_asked asked = {0};
    exercise->kind->solve(&asked, exercise);
    const bool ok = gw_mark_answer(mark, &asked, text, how, error);
    gw_asked_clear(&asked);
    return ok;
}
