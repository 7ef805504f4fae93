/* A picture that is drawn once, from lines, curves, boxes, discs and text, and comes out as SVG or
 * as TikZ. Later shapes lie on top of earlier ones. Texts are in the notation of notation.h.
 *
 * A scene may have several steps, which TikZ shows as beamer's overlays. Each step is drawn whole,
 * and the scene keeps one copy of a shape that stays the same from one step to the next.
 */
#ifndef GAMMAWALK_TEXT_DOCUMENT_SCENE_H
#define GAMMAWALK_TEXT_DOCUMENT_SCENE_H

#include "gammawalk/text/buffer.h"
#include "gammawalk/text/document/plane.h"

/* Colours are 0xRRGGBB. */
enum {
    GW_INK = 0x1a1a1a,
    GW_PAPER = 0xffffff,
    GW_INK_BLUE = 0x1450c8,
    GW_INK_RED = 0xcc1f1f,
    GW_INK_GREEN = 0x0a7a3c,
    GW_INK_GREY = 0x666666,
    GW_HIGHLIGHT = 0xffe9a8
};

/* Sizes of type. */
enum { GW_TYPE_SMALL = 15, GW_TYPE_NODE = 18, GW_TYPE_TITLE = 20, GW_TYPE_LARGE = 24 };

enum { GW_RING_GAP = 4 };

/* How a shape looks. The name becomes a style in TikZ and a class in SVG, so that the user can
 * change a file. Within one scene, looks that have the same name must be the same. */
typedef struct {
    char name[32];
    uint32_t colour;   /* of the line and the text; but text on a fill of GW_INK is white */
    uint32_t fill;     /* of a box or a disc; 0 for none */
    double width;      /* of the line; 0 for none */
    double radius;     /* of a disc */
    uint32_t head;     /* the arrowhead's length; 0 for none */
    uint32_t size;     /* of the type */
    uint8_t dashes[7]; /* the lengths of a dash, a gap and so on, up to a 0 */
    bool ringed;       /* a disc has a second ring, GW_RING_GAP further out */
    bool bold;
} gw_look;

static inline uint32_t gw_look_text_colour(const gw_look *look)
{
    return look->fill == GW_INK ? GW_PAPER : look->colour;
}

typedef enum {
    GW_SHAPE_LINE,  /* straight from each point to the next */
    GW_SHAPE_CURVE, /* a point, and three more for each cubic Bezier curve */
    GW_SHAPE_BOX,   /* its top left and its bottom right corner */
    GW_SHAPE_DISC,  /* its centre */
    GW_SHAPE_TEXT   /* a point that is level with the middle of the text */
} gw_shape_kind;

typedef enum { GW_FROM_POINT, GW_AROUND_POINT, GW_UP_TO_POINT } gw_anchor;

typedef struct {
    char text[16];
} gw_disc_name;

typedef struct {
    gw_shape_kind kind;
    gw_look look;
    const gw_point *points;
    size_t count;
    /* It stands in the middle of a box or a disc. For a line or a curve it is a description for
     * screen readers. May be NULL. */
    const char *text;
    gw_anchor anchor;
    /* A disc may have a name, and a line or a curve may name the earlier discs at its ends. In
     * TikZ it then follows a disc that the user moves. */
    gw_disc_name name, from, to;
    size_t first_step, last_step; /* set by the scene */
} gw_shape;

/* A zeroed struct is empty, and at its first step. */
typedef struct {
    gw_buffer title;
    bool bare; /* it shows no title; in TikZ it is a bare file of fitting.h */
    gw_shape *shapes;
    size_t count, capacity;
    size_t step; /* the one being drawn, from 0 */
    size_t next; /* the index after that of the latest shape */
} gw_scene;

void gw_scene_clear(gw_scene *scene);

/* Begins a step with nothing in it. Before the first step, this may be left out. */
void gw_scene_begin_step(gw_scene *scene);

/* Adds a copy of the shape. The functions after this one are short forms of it. */
void gw_scene_add(gw_scene *scene, const gw_shape *shape);

void gw_scene_line(gw_scene *scene, gw_look look, gw_point from, gw_point to);
void gw_scene_path(gw_scene *scene, gw_look look, const gw_point *points, size_t count);

/* Clockwise along a circle, between two turns as gw_point_on_circle counts them. */
void gw_scene_arc(gw_scene *scene, gw_look look, gw_point centre, double radius, double from,
                  double to);

void gw_scene_box(gw_scene *scene, gw_look look, gw_box box, const char *text);
void gw_scene_disc(gw_scene *scene, gw_look look, gw_point centre, const char *text);
void gw_scene_text(gw_scene *scene, gw_look look, gw_point at, gw_anchor anchor, const char *format,
                   ...) GW_PRINTF(5, 6);

/* The box that holds all steps drawn so far, of a scene that is not empty. */
gw_box gw_scene_bounds(const gw_scene *scene);

/* Ends the drawing. Unless the scene is bare, it gets the lines of the note below all its steps,
 * and the title above. But a scene with steps stands in a frame of beamer's, which shows the title.
 */
void gw_scene_finish(gw_scene *scene, const char *note);

/* The bounds with a margin. */
gw_box gw_scene_view(const gw_scene *scene);

/* Each writes a file of a finished scene. SVG shows the last step. Bare TikZ can also be a block of
 * a LaTeX gw_document, after gw_document_open_block. */
void gw_scene_write_svg(gw_buffer *out, const gw_scene *scene);
void gw_scene_write_tikz(gw_buffer *out, const gw_scene *scene);

/* Only the environment tikzpicture. */
void gw_scene_write_tikzpicture(gw_buffer *out, const gw_scene *scene);

/* Whether the scene stays large enough to read on a slide. */
bool gw_scene_fits_slide(const gw_scene *scene);

#endif
