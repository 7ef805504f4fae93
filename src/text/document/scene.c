#include "gammawalk/text/document/scene.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/document/notation.h"
#include "gammawalk/text/wrap.h"

#include <math.h>
#include <string.h>

enum { MARGIN = 16, SLIDE_MARGIN = 3, ARC_CURVES_MAX = 4, CURVE_PROBES = 10, NOTE_ROW = 24 };

static const gw_look TITLE = {"title", GW_INK, .size = GW_TYPE_TITLE};
static const gw_look NOTE = {"note", GW_INK, .size = GW_TYPE_SMALL};

void gw_scene_clear(gw_scene *scene)
{
    for (size_t i = 0; i < scene->count; i++) {
        gw_free((void *)scene->shapes[i].points);
        gw_free((void *)scene->shapes[i].text);
    }
    gw_free(scene->shapes);
    gw_buffer_clear(&scene->title);
    *scene = (gw_scene){0};
}

void gw_scene_begin_step(gw_scene *scene)
{
    scene->step += scene->count > 0;
    scene->next = 0;
}

static bool is_same(const gw_shape *kept, const gw_shape *shape, const char *text)
{
    bool same = kept->kind == shape->kind && kept->count == shape->count;
    for (size_t i = 0; same && i < shape->count; i++) {
        same = kept->points[i].x == shape->points[i].x && kept->points[i].y == shape->points[i].y;
    }
    return same && kept->anchor == shape->anchor && strcmp(kept->text, text) == 0 &&
           strcmp(kept->look.name, shape->look.name) == 0;
}

/* Only the shapes after the latest one can be kept from the step before, so that every step has
 * its shapes in the order in which they were drawn. */
void gw_scene_add(gw_scene *scene, const gw_shape *shape)
{
    const char *const text = shape->text != NULL ? shape->text : "";
    for (size_t i = scene->next; i < scene->count; i++) {
        gw_shape *const kept = &scene->shapes[i];
        if (kept->last_step + 1 == scene->step && is_same(kept, shape, text)) {
            kept->last_step = scene->step;
            scene->next = i + 1;
            return;
        }
    }
    scene->shapes = gw_reserve(scene->shapes, &scene->capacity, scene->count + 1, sizeof *shape);
    gw_shape *const copy = &scene->shapes[scene->next];
    memmove(copy + 1, copy, (scene->count - scene->next) * sizeof *copy);
    scene->count++;
    scene->next++;
    *copy = *shape;
    const size_t size = shape->count * sizeof *shape->points;
    copy->points = memcpy(gw_alloc(1, size), shape->points, size);
    copy->text = gw_duplicate(text, strlen(text));
    copy->first_step = copy->last_step = scene->step;
}

void gw_scene_line(gw_scene *scene, gw_look look, gw_point from, gw_point to)
{
    gw_scene_path(scene, look, (gw_point[]){from, to}, 2);
}

void gw_scene_path(gw_scene *scene, gw_look look, const gw_point *points, size_t count)
{
    gw_scene_add(scene, &(gw_shape){GW_SHAPE_LINE, look, .points = points, .count = count});
}

/* One Bezier curve follows up to a quarter of the circle closely. */
void gw_scene_arc(gw_scene *scene, gw_look look, gw_point centre, double radius, double from,
                  double to)
{
    const size_t curves = (size_t)fmax(fmin(ceil(4 * (to - from)), ARC_CURVES_MAX), 1);
    const double turn = (to - from) / (double)curves;
    const double handle = radius * 4 / 3 * tan(M_PI * turn / 2);
    gw_point points[1 + 3 * ARC_CURVES_MAX] = {gw_point_on_circle(centre, radius, from)};
    for (size_t i = 0; i < curves; i++) {
        gw_point *const curve = &points[3 * i];
        curve[3] = gw_point_on_circle(centre, radius, from + turn * (double)(i + 1));
        curve[1] = gw_point_aside(curve[0], centre, curve[0], -handle);
        curve[2] = gw_point_aside(curve[3], centre, curve[3], handle);
    }
    gw_scene_add(scene,
                 &(gw_shape){GW_SHAPE_CURVE, look, .points = points, .count = 1 + 3 * curves});
}

void gw_scene_box(gw_scene *scene, gw_look look, gw_box box, const char *text)
{
    const gw_point corners[] = {box.low, box.high};
    gw_scene_add(scene, &(gw_shape){GW_SHAPE_BOX, look, corners, 2, .text = text});
}

void gw_scene_disc(gw_scene *scene, gw_look look, gw_point centre, const char *text)
{
    gw_scene_add(scene, &(gw_shape){GW_SHAPE_DISC, look, &centre, 1, .text = text});
}

void gw_scene_text(gw_scene *scene, gw_look look, gw_point at, gw_anchor anchor, const char *format,
                   ...)
{
    gw_buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(&text, format, arguments);
    va_end(arguments);
    gw_scene_add(scene,
                 &(gw_shape){GW_SHAPE_TEXT, look, &at, 1, gw_buffer_text(&text), .anchor = anchor});
    gw_buffer_clear(&text);
}

static gw_box bounds_of(const gw_shape *shape)
{
    const gw_look *const look = &shape->look;
    gw_point at = shape->points[0];
    if (shape->kind == GW_SHAPE_TEXT) {
        const double half = gw_text_extent(shape->text, look->size) / 2;
        at.x += shape->anchor == GW_FROM_POINT ? half : shape->anchor == GW_UP_TO_POINT ? -half : 0;
        return gw_box_around(at, half, 0.6 * look->size);
    }
    gw_box box = {at, at};
    if (shape->kind == GW_SHAPE_CURVE) {
        for (size_t first = 0; first + 1 < shape->count; first += 3) {
            for (uint32_t probe = 1; probe <= CURVE_PROBES; probe++) {
                at = gw_point_on_curve(&shape->points[first], (double)probe / CURVE_PROBES);
                gw_box_enclose(&box, (gw_box){at, at});
            }
        }
    } else {
        for (size_t i = 1; i < shape->count; i++) {
            gw_box_enclose(&box, (gw_box){shape->points[i], shape->points[i]});
        }
    }
    return gw_box_grown(box, look->radius + (look->ringed ? GW_RING_GAP : 0) + look->width / 2);
}

gw_box gw_scene_bounds(const gw_scene *scene)
{
    gw_box box = bounds_of(&scene->shapes[0]);
    for (size_t i = 1; i < scene->count; i++) {
        gw_box_enclose(&box, bounds_of(&scene->shapes[i]));
    }
    return box;
}

static bool is_page(const gw_scene *scene)
{
    return !scene->bare && scene->step == 0;
}

void gw_scene_finish(gw_scene *scene, const char *note)
{
    const gw_box box = gw_scene_bounds(scene);
    gw_point at = {(box.low.x + box.high.x) / 2, box.high.y};
    scene->next = scene->count;
    for (const char *rest = note; !scene->bare && *note != '\0'; note = rest) {
        const size_t length = gw_wrap_line(note, SIZE_MAX, &rest);
        at.y += NOTE_ROW;
        gw_scene_text(scene, NOTE, at, GW_AROUND_POINT, "%.*s", (int32_t)length, note);
        scene->shapes[scene->count - 1].first_step = 0;
    }
    if (is_page(scene)) {
        at.y = box.low.y - 1.6 * GW_TYPE_TITLE;
        gw_scene_text(scene, TITLE, at, GW_AROUND_POINT, "%s", gw_buffer_text(&scene->title));
    }
}

gw_box gw_scene_view(const gw_scene *scene)
{
    return gw_box_grown(gw_scene_bounds(scene), is_page(scene) ? MARGIN : SLIDE_MARGIN);
}
