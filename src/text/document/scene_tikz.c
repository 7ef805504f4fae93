#include "gammawalk/text/document/scene.h"

#include "fitting.h"
#include "gammawalk/text/document/notation.h"

#include <math.h>
#include <string.h>

/* With this, the sizes of type of scene.h come out as 9, 11, 12 and 14 points. */
static const double POINTS_PER_PIXEL = 0.6;

static const char WITHOUT_BEAMER[] =
    "% Outside beamer, and in a handout, the last step is shown.\n"
    "\\ifdefined\\only\\else\\def\\only<#1-#2>#3{\\ifx\\relax#2\\relax#3\\fi}\\fi\n";

static void put_length(gw_buffer *out, const char *key, double pixels)
{
    gw_put(out, key);
    gw_put_decimal(out, pixels * POINTS_PER_PIXEL, 1);
    gw_put(out, "pt");
}

static void put_colour(gw_buffer *out, const char *key, uint32_t colour)
{
    gw_putf(out, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, colour >> 16, colour >> 8 & 255,
            colour & 255);
}

/* The size is set outright, so that the type keeps its proportion in any document. LaTeX's fonts
 * come in 10.95 and 14.4 points, but not in 11 and 14. */
static void put_font(gw_buffer *out, const gw_look *look)
{
    const double points = round(look->size * POINTS_PER_PIXEL);
    gw_put(out, ", font=\\fontsize{");
    gw_put_decimal(out, points == 11 ? 10.95 : points == 14 ? 14.4 : points, 2);
    gw_putf(out, "}{0}\\selectfont%s", look->bold ? "\\bfseries" : "");
}

static void put_style(gw_buffer *out, const gw_look *look)
{
    gw_putf(out, "  %s/.style={", look->name);
    put_colour(out, "color", look->colour);
    if (look->fill != 0) {
        put_colour(out, ", fill", look->fill);
        gw_put(out, gw_look_text_colour(look) != look->colour ? ", text=white" : "");
    }
    if (look->width > 0) {
        put_length(out, ", line width=", look->width);
    }
    for (size_t i = 0; look->dashes[i] > 0; i++) {
        put_length(out,
                   i == 0       ? ", dash pattern=on "
                   : i % 2 == 0 ? " on "
                                : " off ",
                   look->dashes[i]);
    }
    if (look->head > 0) {
        put_length(out, ", -{Latex[length=", look->head);
        put_length(out, ", width=", 0.84 * look->head);
        gw_put(out, "]}");
    }
    if (look->radius > 0) {
        put_length(out,
                   look->width > 0 ? ", circle, draw, minimum size=" : ", circle, minimum size=",
                   2 * look->radius);
        gw_put(out, look->ringed ? ", double, double distance=1.6pt, outer sep=1.6pt" : "");
    }
    if (look->size > 0) {
        put_font(out, look);
    }
    gw_put(out, "},\n");
}

static void put_styles(gw_buffer *out, const gw_scene *scene)
{
    for (size_t i = 0; i < scene->count; i++) {
        size_t first = 0;
        while (strcmp(scene->shapes[first].look.name, scene->shapes[i].look.name) != 0) {
            first++;
        }
        if (first == i) {
            put_style(out, &scene->shapes[i].look);
        }
    }
}

static void put_point(gw_buffer *out, const char *before, gw_point at)
{
    gw_putf(out, "%s(%.0f,%.0f)", before, at.x, at.y);
}

static void put_text(gw_buffer *out, const char *text)
{
    gw_put(out, " {");
    gw_put_notation(out, text, GW_IN_LATEX);
    gw_put_char(out, '}');
}

static void put_line(gw_buffer *out, const gw_shape *shape)
{
    static const char *const in_curve[] = {" .. ", " .. controls ", " and "};
    gw_putf(out, "\\draw[%s]", shape->look.name);
    for (size_t i = 0; i < shape->count; i++) {
        const char *const disc = i == 0                  ? shape->from.text
                                 : i + 1 == shape->count ? shape->to.text
                                                         : "";
        gw_put(out, i > 0 && i % 8 == 0 ? "\n   " : "");
        gw_put(out, i == 0 ? " " : shape->kind == GW_SHAPE_CURVE ? in_curve[i % 3] : " -- ");
        if (*disc != '\0') {
            gw_putf(out, "(%s)", disc);
        } else {
            put_point(out, "", shape->points[i]);
        }
    }
}

static void put_shape(gw_buffer *out, const gw_shape *shape)
{
    static const char *const anchors[] = {"base west", "base", "base east"};
    const gw_look *const look = &shape->look;
    const gw_point at = shape->points[0];
    switch (shape->kind) {
    case GW_SHAPE_LINE:
    case GW_SHAPE_CURVE:
        put_line(out, shape);
        break;
    case GW_SHAPE_BOX:
        gw_putf(out, "\\%s[%s]", look->width > 0 ? "draw" : "path", look->name);
        put_point(out, " ", at);
        put_point(out, " rectangle ", shape->points[1]);
        if (*shape->text != '\0') {
            gw_put(out, " node[midway]");
            put_text(out, shape->text);
        }
        break;
    case GW_SHAPE_DISC:
        gw_putf(out, "\\node[%s]", look->name);
        if (*shape->name.text != '\0') {
            gw_putf(out, " (%s)", shape->name.text);
        }
        put_point(out, " at ", at);
        put_text(out, shape->text);
        break;
    case GW_SHAPE_TEXT:
        gw_putf(out, "\\node[%s, anchor=%s]", look->name, anchors[shape->anchor]);
        put_point(out, " at ", (gw_point){at.x, at.y + 0.33 * look->size});
        put_text(out, shape->text);
        break;
    }
    gw_put_char(out, ';');
}

/* Beamer counts its slides from 1. */
static void put_overlay(gw_buffer *out, const gw_shape *shape, size_t last_step)
{
    gw_putf(out, "\\only<%zu-", shape->first_step + 1);
    if (shape->last_step < last_step) {
        gw_putf(out, "%zu|handout:0", shape->last_step + 1);
    }
    gw_put(out, ">{");
    put_shape(out, shape);
    gw_put_char(out, '}');
}

void gw_scene_write_tikzpicture(gw_buffer *out, const gw_scene *scene)
{
    const gw_box view = gw_scene_view(scene);
    put_length(out, "\\begin{tikzpicture}[\n  x=", 1);
    put_length(out, ", y=-", 1);
    gw_put(out, ", inner sep=0pt,\n");
    put_styles(out, scene);
    put_point(out, "]\n  \\useasboundingbox ", view.low);
    put_point(out, " rectangle ", view.high);
    gw_put(out, ";\n");
    for (const gw_shape *shape = scene->shapes; shape < scene->shapes + scene->count; shape++) {
        gw_put(out, "  ");
        if (shape->first_step == 0 && shape->last_step == scene->step) {
            put_shape(out, shape);
        } else {
            put_overlay(out, shape, scene->step);
        }
        gw_put_char(out, '\n');
    }
    gw_put(out, "\\end{tikzpicture}\n");
}

void gw_scene_write_tikz(gw_buffer *out, const gw_scene *scene)
{
    const bool steps = scene->step > 0;
    const gw_fitting fitting = scene->bare ? GW_FIT_BOX : steps ? GW_FIT_FRAME : GW_FIT_PAGE;
    gw_fitting_open(out, fitting, gw_buffer_text(&scene->title));
    gw_put(out, steps && scene->bare ? WITHOUT_BEAMER : "");
    gw_scene_write_tikzpicture(out, scene);
    gw_fitting_close(out, fitting);
}

bool gw_scene_fits_slide(const gw_scene *scene)
{
    const gw_box view = gw_scene_view(scene);
    return gw_fits_slide((view.high.x - view.low.x) * POINTS_PER_PIXEL,
                         (view.high.y - view.low.y) * POINTS_PER_PIXEL);
}
