#include "gammawalk/explore/practice/exercise.h"

#include "gammawalk/explore/tasks/answer_text.h"
#include "gammawalk/text/escape.h"
#include "gammawalk/text/words.h"

const gw_exercise_kind *const gw_exercise_kinds[GW_EXERCISE_KINDS] = {
    &gw_exercise_greedy, &gw_exercise_pair, &gw_exercise_trees, &gw_exercise_generator,
    &gw_exercise_minpoly};

void gw_exercise_write_kinds(gw_buffer *out)
{
    for (size_t i = 0; i < GW_EXERCISE_KINDS; i++) {
        gw_putf(out, "%s%s", i > 0 ? " " : "", gw_exercise_kinds[i]->name);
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
    return known ? gw_exercise_kinds[index] : NULL;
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
    const bool alike = gw_walk_equal(&first, &second) && gw_psi_equal(&a->state.psi, &b->state.psi);
    gw_walk_clear(&first);
    gw_walk_clear(&second);
    return alike;
}

void gw_exercise_question(gw_document *document, gw_exercise *exercise)
{
    exercise->kind->give(document, exercise);
    exercise->kind->ask(document, exercise);
}

void gw_exercise_working(gw_document *document, gw_exercise *exercise)
{
    gw_working working = {.document = document,
                          .state = &exercise->state,
                          .facts = gw_exercise_facts(exercise),
                          .psi = gw_exercise_psi(exercise),
                          .is_example = true};
    gw_working_explain(&working, exercise->kind->topic);
}

bool gw_exercise_mark(gw_mark *mark, gw_exercise *exercise, const char *text, const gw_reading *how,
                      gw_error *error)
{
    gw_reading own = *how;
    own.order = gw_exercise_order(exercise);
    gw_mark_reset(mark);
    return exercise->kind->mark(mark, exercise, text, &own, error);
}

bool gw_exercise_read_vertices(gw_vertices *out, gw_mark *mark, const char *text,
                               const gw_reading *how, const char *wanted, gw_error *error)
{
    bool ok = (gw_answer_vertices(out, text, how, NULL) && out->count <= 2) ||
              GW_REFUSE(error, "'%s' is no answer here: give %s", gw_excerpt_of(text).text, wanted);
    for (size_t i = 0; ok && i < out->count; i++) {
        ok = gw_gamma_check_vertex(how->order, out->items[i], error);
    }
    if (ok && out->count == 2) {
        gw_putf(&mark->given, "(%u,%u)", out->items[0], out->items[1]);
    } else if (ok) {
        gw_put_number(&mark->given, out->items[0]);
    }
    return ok;
}
