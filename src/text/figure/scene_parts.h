/* The looks and the parts that several scenes share. */
#ifndef GAMMAWALK_TEXT_FIGURE_SCENE_PARTS_H
#define GAMMAWALK_TEXT_FIGURE_SCENE_PARTS_H

#include "gammawalk/core/registers/register.h"
#include "gammawalk/text/document/document.h"
#include "gammawalk/text/document/scene.h"

static const gw_look GW_LOOK_SMALL = {"small text", GW_INK, .size = GW_TYPE_SMALL};
static const gw_look GW_LOOK_TEXT = {"plain text", GW_INK, .size = GW_TYPE_NODE};
static const gw_look GW_LOOK_STRONG = {"strong text", GW_INK, .size = GW_TYPE_NODE, .bold = true};
static const gw_look GW_LOOK_CAPTION = {"caption", GW_INK, .size = GW_TYPE_TITLE};
static const gw_look GW_LOOK_QUIET = {"quiet text", GW_INK_GREY, .size = GW_TYPE_NODE};
static const gw_look GW_LOOK_RULE = {"rule", GW_INK, .width = 1.5};
static const gw_look GW_LOOK_ARROW = {"arrow", GW_INK, .width = 2, .head = 11};

/* These go behind a box or a line, to single it out. */
static const gw_look GW_LOOK_HIGHLIGHT = {"highlight", .fill = GW_HIGHLIGHT};
static const gw_look GW_LOOK_HALO = {"halo", 0xffd84d, .width = 18};

/* What stands in a formula for the part that is left out. */
#define GW_SCENE_GAP "$...$"

/* A bit has the colour of the arcs with that label. */
void gw_scene_bit(gw_scene *scene, gw_point at, bool bit);

enum { GW_TAPE_PITCH = 22 };

/* A row of bits that begins at `at`, with its name to the left of that. It shows those from `first`
 * up to `end`, as far as they exist. If the tape is `growing`, the last of them is singled out. */
typedef struct {
    const char *name;
    const gw_bits *bits;
    size_t first, end;
    bool growing;
} gw_tape;

void gw_scene_tape(gw_scene *scene, gw_point at, gw_tape tape);

/* A formula of at most about `width` characters. */
void gw_put_poly_formula(gw_buffer *out, const gw_poly *p, size_t width);

/* Makes the scene a block of a LaTeX document, and clears the scene. */
void gw_sketch_scene(gw_document *document, gw_scene *scene);

/* The next two are also sketches (sketch.h). */

/* A register's cells and wires after so many ticks, around x = 0 and with the cells at y = 0.
 * Returns false if some cells are left out. */
bool gw_scene_add_register(gw_scene *scene, const gw_register *r, size_t ticks);

/* The first `read` spans of a profile, on axes for `count` bits and spans up to `top`. The origin
 * is at (0, 0). */
void gw_scene_add_profile(gw_scene *scene, const uint32_t *spans, size_t read, size_t count,
                          size_t top);

#endif
