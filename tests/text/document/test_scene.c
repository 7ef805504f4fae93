#include "support/check.h"

#include "gammawalk/core/base/rng.h"
#include "gammawalk/text/document/scene.h"

#include <math.h>
#include <string.h>

static const gw_look WORDS = {"words", GW_INK, .size = GW_TYPE_NODE};
static const gw_look LINE = {"line", GW_INK, .width = 2};

static void draw_letters(gw_scene *scene, const char *letters)
{
    gw_scene_begin_step(scene);
    for (const char *at = letters; *at != '\0'; at++) {
        gw_scene_text(scene, WORDS, (gw_point){0, 0}, GW_AROUND_POINT, "%c", *at);
    }
}

TEST(every_step_keeps_its_own_shapes_in_their_order)
{
    enum { STEPS = 8, LETTERS = 9 };
    gw_rng rng = gw_rng_seeded(3);
    for (uint32_t trial = 0; trial < 200; trial++) {
        char drawn[STEPS][LETTERS + 1] = {{0}};
        gw_scene scene = {0};
        for (size_t step = 0; step < STEPS; step++) {
            for (size_t i = 1 + (size_t)gw_rng_below(&rng, LETTERS); i-- > 0;) {
                drawn[step][i] = (char)('a' + gw_rng_below(&rng, 4));
            }
            draw_letters(&scene, drawn[step]);
        }
        for (size_t step = 0; step < STEPS; step++) {
            gw_buffer shown = {0};
            for (const gw_shape *s = scene.shapes; s < scene.shapes + scene.count; s++) {
                gw_put(&shown, s->first_step <= step && step <= s->last_step ? s->text : "");
            }
            assert_string_equal(gw_buffer_text(&shown), drawn[step]);
            gw_buffer_clear(&shown);
        }
        gw_scene_clear(&scene);
    }
}

TEST(a_shape_that_stays_is_written_once_and_svg_has_the_last_step)
{
    gw_scene scene = {.bare = true};
    gw_buffer tikz = {0};
    gw_buffer svg = {0};
    draw_letters(&scene, "ab");
    draw_letters(&scene, "abc");
    draw_letters(&scene, "ac");
    gw_scene_finish(&scene, "a note");
    gw_scene_write_tikz(&tikz, &scene);
    gw_scene_write_svg(&svg, &scene);
    assert_contains(tikz.data,
                    "\n  \\node[words, anchor=base] at (0,6) {a};\n"
                    "  \\only<1-2|handout:0>{\\node[words, anchor=base] at (0,6) {b};}\n"
                    "  \\only<2->{\\node[words, anchor=base] at (0,6) {c};}\n\\end{tikzpicture}");
    assert_int_equal(occurrences(svg.data, "<text"), 2);
    assert_lacks(svg.data, ">b<");
    gw_buffer_clear(&tikz);
    gw_buffer_clear(&svg);
    gw_scene_clear(&scene);
}

TEST(text_stays_text_in_both_formats)
{
    gw_scene scene = {0};
    gw_buffer tikz = {0};
    gw_buffer svg = {0};
    gw_put(&scene.title, "</title>&");
    gw_scene_text(&scene, WORDS, (gw_point){0, 0}, GW_FROM_POINT, "%s", "\\input{x} <b> 5% #");
    gw_scene_finish(&scene, "");
    gw_scene_write_tikz(&tikz, &scene);
    gw_scene_write_svg(&svg, &scene);
    assert_lacks(tikz.data, "\\input{x}");
    assert_contains(tikz.data, " 5\\% \\#}");
    assert_contains(svg.data, "<title>&#60;/title&#62;&#38;</title>");
    assert_lacks(svg.data, "<b>");
    gw_buffer_clear(&tikz);
    gw_buffer_clear(&svg);
    gw_scene_clear(&scene);
}

TEST(an_arc_stays_on_its_circle_and_within_the_bounds)
{
    const gw_point centre = {30, -20};
    for (uint32_t tenths = 1; tenths <= 10; tenths++) {
        gw_scene scene = {0};
        gw_scene_arc(&scene, LINE, centre, 200, 0.3, 0.3 + tenths / 10.0);
        const gw_box box = gw_scene_bounds(&scene);
        for (size_t first = 0; first + 1 < scene.shapes->count; first += 3) {
            for (uint32_t i = 0; i <= 16; i++) {
                const gw_point at = gw_point_on_curve(&scene.shapes->points[first], i / 16.0);
                assert_true(fabs(gw_point_distance(at, centre) - 200) < 1);
                assert_true(at.x > box.low.x && at.x < box.high.x);
                assert_true(at.y > box.low.y && at.y < box.high.y);
            }
        }
        gw_scene_clear(&scene);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_step_keeps_its_own_shapes_in_their_order),
        cmocka_unit_test(a_shape_that_stays_is_written_once_and_svg_has_the_last_step),
        cmocka_unit_test(text_stays_text_in_both_formats),
        cmocka_unit_test(an_arc_stays_on_its_circle_and_within_the_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
