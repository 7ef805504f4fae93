#include "tikz.h"

#include "gammawalk/text/document/fitting.h"
#include "gammawalk/text/document/notation.h"

#include <math.h>

/* With this, the sizes of type of figure.h come out as 9, 11 and 12 points. */
static const double POINTS_PER_PIXEL = 0.6;

void gw_tikz_length(gw_buffer *out, const char *key, double pixels)
{
    gw_put(out, key);
    gw_put_decimal(out, pixels * POINTS_PER_PIXEL, 1);
    gw_put(out, "pt");
}

void gw_tikz_colour(gw_buffer *out, const char *key, uint32_t colour)
{
    gw_putf(out, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, colour >> 16, colour >> 8 & 255,
            colour & 255);
}

/* The size is set outright, so that the type keeps its proportion in any document. LaTeX's
 * fonts come in 10.95 points, but not in 11. */
void gw_tikz_font(gw_buffer *out, const char *key, uint32_t size)
{
    const uint32_t points = (uint32_t)lround(size * POINTS_PER_PIXEL);
    gw_putf(out, "%s=\\fontsize{%u%s}{0}\\selectfont", key, points - (points == 11),
            points == 11 ? ".95" : "");
}

void gw_tikz_open(gw_buffer *out)
{
    gw_tikz_length(out, "\\begin{tikzpicture}[\n  x=", 1);
    gw_tikz_length(out, ", y=-", 1);
    gw_put(out, ", color=black, inner sep=0pt,\n");
}

void gw_tikz_view(gw_buffer *out, gw_box view)
{
    gw_putf(out, "]\n  \\useasboundingbox (%.0f,%.0f) rectangle (%.0f,%.0f);\n", view.low.x,
            view.low.y, view.high.x, view.high.y);
}

void gw_tikz_close(gw_buffer *out)
{
    gw_put(out, "\\end{tikzpicture}\n");
}

void gw_tikz_box(gw_buffer *out, gw_box box, uint32_t colour)
{
    gw_tikz_colour(out, "  \\fill[color", colour);
    gw_putf(out, "] (%.0f,%.0f) rectangle (%.0f,%.0f);\n", box.low.x, box.low.y, box.high.x,
            box.high.y);
}

void gw_tikz_text(gw_buffer *out, gw_point at, gw_type type, const char *text)
{
    static const char *const anchors[] = {"base west", "base", "base east"};
    gw_putf(out, "  \\node[anchor=%s", anchors[type.anchor]);
    if (type.colour != GW_INK) {
        gw_tikz_colour(out, ", text", type.colour);
    }
    gw_tikz_font(out, ", font", type.size);
    gw_putf(out, "%s] at (%.0f,%.0f) {", type.bold ? "\\bfseries" : "", at.x,
            at.y + 0.33 * type.size);
    gw_put_notation(out, text, GW_IN_LATEX);
    gw_put(out, "};\n");
}

bool gw_tikz_fits_slide(gw_box view)
{
    return gw_fits_slide((view.high.x - view.low.x) * POINTS_PER_PIXEL,
                         (view.high.y - view.low.y) * POINTS_PER_PIXEL);
}
