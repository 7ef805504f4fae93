/* The LaTeX around a picture or a text that makes it fit where it stands. Only TeX knows the room,
 * be it a beamer frame, a column or a page, so the fitting is done there.
 *
 * A bare file is one to \input. It needs TikZ with its library arrows.meta, and defines nothing
 * that outlasts it. It takes the width of the line, and at most the height \gammawalkheight, which
 * by default leaves room for a frame's title. TeX warns of whatever becomes too small to read. */
#ifndef GAMMAWALK_TEXT_DOCUMENT_FITTING_H
#define GAMMAWALK_TEXT_DOCUMENT_FITTING_H

#include "gammawalk/text/buffer.h"

/* The first line of a whole LaTeX file. */
#define GW_HOW_TO_COMPILE                                                                          \
    "% Compile with pdflatex or lualatex. For a file to \\input on a slide, export with --bare.\n"

typedef enum {
    GW_FIT_BOX,   /* a bare file of one picture or table, which shrinks as far as it must */
    GW_FIT_TEXT,  /* a bare file of paragraphs, which go on over further slides of their frame */
    GW_FIT_PAGE,  /* a whole document whose one page is just large enough for a picture */
    GW_FIT_FRAME, /* a whole beamer document of one frame, for a picture with overlays */
} gw_fitting;

/* Only a frame has a title, in the notation of notation.h. For the others it may be NULL. */
void gw_fitting_open(gw_buffer *out, gw_fitting fitting, const char *title);
void gw_fitting_close(gw_buffer *out, gw_fitting fitting);

/* Defines the environment `fitted`, which shrinks its content as GW_FIT_BOX does. Within
 * GW_FIT_TEXT it is defined already. */
void gw_fitting_define(gw_buffer *out);

/* Whether a picture of this size in points stays large enough to read on a 16:9 slide. */
bool gw_fits_slide(double width, double height);

#endif
