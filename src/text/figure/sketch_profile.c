#include "gammawalk/text/figure/sketch.h"

#include "scene_parts.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/write.h"

enum { LEVELS = 15 };

typedef struct {
    const uint32_t *spans;
    size_t count;
    size_t top; /* of the upright axis */
} plot;

static size_t divided_up(size_t a, size_t b)
{
    return (a + b - 1) / b;
}

/* A row stands for `rise` spans and a column for `run` bits; each shows the greatest of them. */
static void draw_plain(gw_document *document, const plot *p)
{
    const int32_t margin = (int32_t)gw_digits(p->top + p->top / LEVELS + 1);
    const size_t room = document->room - (size_t)margin - 2;
    const size_t rise = divided_up(p->top, LEVELS);
    const size_t run = divided_up(p->count, room);
    const size_t columns = divided_up(p->count, run);
    const size_t pitch = 2 * columns <= room ? 2 : 1;
    gw_buffer text = {0};
    gw_put(&text, rise > 1 ? "span, rounded up\n" : "span\n");
    for (size_t level = divided_up(p->top, rise) + 1; level-- > 0;) {
        gw_putf(&text, "%*zu |", margin, level * rise);
        for (size_t c = 1; c <= columns; c++) {
            const size_t read = GW_MIN(c * run, p->count);
            const bool here = divided_up(p->spans[read - 1], rise) == level;
            const bool half = divided_up(read, 2 * rise) == level && read % 2 == 0;
            gw_putf(&text, "%*c", (int32_t)pitch, here ? '*' : half ? '.' : ' ');
        }
        gw_put_char(&text, '\n');
    }
    gw_putf(&text, "%*s +", margin, "");
    gw_put_repeated(&text, "-", pitch * columns);
    gw_putf(&text, "\n%*s  ", margin, "");
    const size_t apart = GW_MIN(columns, pitch * 5 > gw_digits(p->count) + 1 ? 5 : 10);
    for (size_t c = apart; c <= columns; c += apart) {
        gw_putf(&text, "%*zu", (int32_t)(pitch * apart), GW_MIN(c * run, p->count));
    }
    gw_putf(&text, "\n%*s  bits read\n", margin, "");
    gw_document_picture(document, gw_buffer_text(&text));
    gw_buffer_clear(&text);
}

static void draw_scene(gw_document *document, const plot *p)
{
    gw_scene scene = {0};
    gw_scene_add_profile(&scene, p->spans, p->count, p->count, p->top);
    gw_sketch_scene(document, &scene);
}

void gw_sketch_profile(gw_document *document, const uint32_t *spans, size_t count)
{
    const plot p = {
        .spans = spans, .count = count, .top = GW_MAX(spans[count - 1], divided_up(count, 2))};
    (document->latex ? draw_scene : draw_plain)(document, &p);
}
