#include "gammawalk/text/figure/svg.h"

#include "gammawalk/text/document/notation.h"

#include <string.h>

void gw_svg_open(gw_buffer *out, gw_box view, const char *title)
{
    const double width = view.high.x - view.low.x;
    const double height = view.high.y - view.low.y;
    gw_putf(out,
            "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
            "viewBox=\"%.0f %.0f %.0f %.0f\" font-family=\"Helvetica, Arial, sans-serif\">\n"
            "<title>%s</title>\n",
            width, height, view.low.x, view.low.y, width, height, title);
    gw_svg_box(out, view, GW_PAPER);
}

void gw_svg_close(gw_buffer *out)
{
    gw_put(out, "</svg>\n");
}

void gw_svg_box(gw_buffer *out, gw_box box, uint32_t colour)
{
    gw_putf(out, "<rect x=\"%.0f\" y=\"%.0f\" width=\"%.0f\" height=\"%.0f\" fill=\"#%06x\"/>\n",
            box.low.x, box.low.y, box.high.x - box.low.x, box.high.y - box.low.y, colour);
}

void gw_svg_text(gw_buffer *out, gw_point at, gw_type type, const char *text)
{
    static const char *const anchors[] = {"start", "middle", "end"};
    gw_putf(out,
            "<text x=\"%.0f\" y=\"%.0f\" font-size=\"%u\" fill=\"#%06x\" text-anchor=\"%s\"%s>",
            at.x, at.y + 0.36 * type.size, type.size, type.colour, anchors[type.anchor],
            type.bold ? " font-weight=\"bold\"" : "");
    gw_put_notation(out, text, GW_IN_SVG);
    gw_put(out, "</text>\n");
}

double gw_text_extent(const char *text, uint32_t size)
{
    double ems = 0;
    for (; *text != '\0'; text++) {
        ems += strchr(" ,.:;()-fijlrt_", *text) != NULL ? 0.37 : 0.65;
    }
    return ems * size;
}
