#include "scene_parts.h"

#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

void gw_scene_bit(gw_scene *scene, gw_point at, bool bit)
{
    static const gw_look looks[] = {{"bit 0", GW_INK_BLUE, .size = GW_TYPE_LARGE, .bold = true},
                                    {"bit 1", GW_INK_RED, .size = GW_TYPE_LARGE, .bold = true}};
    gw_scene_text(scene, looks[bit], at, GW_AROUND_POINT, "%d", bit);
}

void gw_scene_tape(gw_scene *scene, gw_point at, gw_tape tape)
{
    enum { NAME_GAP = 10, HALF_HEIGHT = 15 };
    const size_t end = GW_MIN(tape.end, tape.bits->length);
    gw_scene_text(scene, GW_LOOK_TEXT, (gw_point){at.x - NAME_GAP, at.y}, GW_UP_TO_POINT, "%s%s",
                  tape.name, tape.first > 0 ? " " GW_SCENE_GAP : "");
    for (size_t i = tape.first; i < end; i++) {
        const gw_point centre = {at.x + ((double)(i - tape.first) + 0.5) * GW_TAPE_PITCH, at.y};
        if (tape.growing && i + 1 == end) {
            gw_scene_box(scene, GW_LOOK_HIGHLIGHT,
                         gw_box_around(centre, GW_TAPE_PITCH / 2.0, HALF_HEIGHT), NULL);
        }
        gw_scene_bit(scene, centre, gw_bits_get(tape.bits, i));
    }
}

void gw_put_poly_formula(gw_buffer *out, const gw_poly *p, size_t width)
{
    gw_put_char(out, '$');
    gw_write_poly_within(out, p, width);
    gw_put_char(out, '$');
}

void gw_sketch_scene(gw_document *document, gw_scene *scene)
{
    scene->bare = true;
    gw_document_open_block(document, GW_BLOCK_OTHER);
    gw_put(document->out, "\\begin{fitted}");
    gw_scene_write_tikzpicture(document->out, scene);
    gw_put(document->out, "\\end{fitted}\n");
    gw_scene_clear(scene);
}
