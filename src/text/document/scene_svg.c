/* Looks are given as attributes, with no style sheet or marker, because slide programs import those
 * badly. */
#include "gammawalk/text/document/scene.h"

#include "gammawalk/text/document/notation.h"

static void put_point(gw_buffer *out, const char *before, gw_point at)
{
    gw_putf(out, "%s%.0f %.0f", before, at.x, at.y);
}

/* Ends an element with its fill and its line. */
static void put_paint(gw_buffer *out, const gw_look *look, uint32_t fill)
{
    if (fill != 0) {
        gw_putf(out, " fill=\"#%06x\"", fill);
    } else {
        gw_put(out, " fill=\"none\"");
    }
    if (look->width > 0) {
        gw_putf(out, " stroke=\"#%06x\" stroke-width=\"", look->colour);
        gw_put_decimal(out, look->width, 1);
        for (size_t i = 0; look->dashes[i] > 0; i++) {
            gw_putf(out, "%s%d", i == 0 ? "\" stroke-dasharray=\"" : " ", look->dashes[i]);
        }
        gw_put_char(out, '"');
    }
    gw_put(out, "/>\n");
}

static void put_text(gw_buffer *out, const gw_shape *shape, gw_point at, gw_anchor anchor)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    const gw_look *const look = &shape->look;
    if (*shape->text == '\0') {
        return;
    }
    gw_putf(out,
            "<text x=\"%.0f\" y=\"%.0f\" font-size=\"%u\" fill=\"#%06x\" text-anchor=\"%s\"%s>",
            at.x, at.y + 0.36 * look->size, look->size, gw_look_text_colour(look), anchors[anchor],
            look->bold ? " font-weight=\"bold\"" : "");
    gw_put_notation(out, shape->text, GW_IN_SVG);
    gw_put(out, "</text>\n");
}

static void put_title(gw_buffer *out, const char *text)
{
    gw_put(out, "<title>");
    gw_put_notation(out, text, GW_IN_SVG_TITLE);
    gw_put(out, "</title>\n");
}

/* Under an arrowhead the line stops short, or it would blunt the tip. */
static void put_line(gw_buffer *out, const gw_shape *shape)
{
    const gw_look *const look = &shape->look;
    const gw_point tip = shape->points[shape->count - 1];
    const gw_point before = shape->points[shape->count - 2];
    if (*shape->text != '\0') {
        gw_putf(out, "<g class=\"%s\">", look->name);
        put_title(out, shape->text);
    }
    put_point(out, "<path d=\"M", shape->points[0]);
    gw_put(out, shape->kind == GW_SHAPE_CURVE ? " C" : " L");
    for (size_t i = 1; i + 1 < shape->count; i++) {
        put_point(out, " ", shape->points[i]);
    }
    put_point(out, " ", look->head > 0 ? gw_point_toward(tip, before, 0.7 * look->head) : tip);
    gw_put_char(out, '"');
    put_paint(out, look, 0);
    if (look->head > 0) {
        const gw_point base = gw_point_toward(tip, before, look->head);
        put_point(out, "<path d=\"M", tip);
        put_point(out, " L", gw_point_aside(base, base, tip, 0.42 * look->head));
        put_point(out, " ", gw_point_aside(base, base, tip, -0.42 * look->head));
        gw_putf(out, " Z\" fill=\"#%06x\"/>\n", look->colour);
    }
    gw_put(out, *shape->text != '\0' ? "</g>\n" : "");
}

static void put_rectangle(gw_buffer *out, gw_box box, const gw_look *look)
{
    gw_putf(out, "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\"", box.low.x, box.low.y,
            box.high.x - box.low.x, box.high.y - box.low.y);
    put_paint(out, look, look->fill);
}

static void put_circle(gw_buffer *out, const gw_shape *disc, double radius, uint32_t fill)
{
    gw_putf(out, "<circle cx=\"%.0f\" cy=\"%.0f\" r=\"%.0f\"", disc->points->x, disc->points->y,
            radius);
    put_paint(out, &disc->look, fill);
}

static void put_shape(gw_buffer *out, const gw_shape *shape)
{
    const gw_point *const points = shape->points;
    switch (shape->kind) {
    case GW_SHAPE_LINE:
    case GW_SHAPE_CURVE:
        put_line(out, shape);
        break;
    case GW_SHAPE_BOX:
        put_rectangle(out, (gw_box){points[0], points[1]}, &shape->look);
        put_text(out, shape, gw_point_between(points[0], points[1], 0.5), GW_AROUND_POINT);
        break;
    case GW_SHAPE_DISC:
        if (shape->look.ringed) {
            put_circle(out, shape, shape->look.radius + GW_RING_GAP, GW_PAPER);
        }
        put_circle(out, shape, shape->look.radius, shape->look.fill);
        put_text(out, shape, points[0], GW_AROUND_POINT);
        break;
    case GW_SHAPE_TEXT:
        put_text(out, shape, points[0], shape->anchor);
        break;
    }
}

void gw_scene_write_svg(gw_buffer *out, const gw_scene *scene)
{
    const gw_box view = gw_scene_view(scene);
    const double width = view.high.x - view.low.x;
    const double height = view.high.y - view.low.y;
    gw_putf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
            "viewBox=\"%.0f %.0f %.0f %.0f\" font-family=\"Helvetica, Arial, sans-serif\">\n",
            width, height, view.low.x, view.low.y, width, height);
    put_title(out, gw_buffer_text(&scene->title));
    put_rectangle(out, view, &(gw_look){.fill = GW_PAPER});
    for (size_t i = 0; i < scene->count; i++) {
        if (scene->shapes[i].last_step == scene->step) {
            put_shape(out, &scene->shapes[i]);
        }
    }
    gw_put(out, "</svg>\n");
}
