#include "fitting.h"

#include "gammawalk/text/document/notation.h"

/* The room in a 16:9 frame, in points. Below the least percentage, 9pt type is under 5pt. */
enum { SLIDE_WIDTH = 394, SLIDE_HEIGHT = 196, LEAST_PERCENT = 55 };

static const char BARE_OPENING[] =
    "% To \\input into a beamer frame, a column or an article. The preamble needs\n"
    "%   \\usepackage{tikz} \\usetikzlibrary{arrows.meta}\n"
    "% For less height, say \\def\\gammawalkheight{4cm} first.\n"
    "\\par\\begingroup\n";

/* The standalone class would crop the page too, but a small TeX installation lacks it. */
static const char PAGE_OPENING[] = GW_HOW_TO_COMPILE "\\documentclass{article}\n"
                                                     "\\usepackage{tikz}\n"
                                                     "\\usetikzlibrary{arrows.meta}\n"
                                                     "\\newsavebox{\\drawing}\n"
                                                     "\\begin{document}\n"
                                                     "\\begin{lrbox}{\\drawing}\n";

static const char PAGE_CLOSING[] =
    "\\end{lrbox}\n"
    "% One page, just large enough. LuaTeX has other names for its size.\n"
    "\\ifdefined\\pdfpagewidth\\else\\let\\pdfpagewidth\\pagewidth "
    "\\let\\pdfpageheight\\pageheight\\fi\n"
    "\\pdfpagewidth=\\dimexpr\\wd\\drawing+20pt\\relax\n"
    "\\pdfpageheight=\\dimexpr\\ht\\drawing+\\dp\\drawing+20pt\\relax\n"
    "\\hoffset=\\dimexpr10pt-1in\\relax \\voffset=\\hoffset\n"
    "\\shipout\\box\\drawing\n"
    "\\end{document}\n";

static const char FRAME_OPENING[] = GW_HOW_TO_COMPILE "\\documentclass[aspectratio=169]{beamer}\n"
                                                      "\\usepackage{tikz}\n"
                                                      "\\usetikzlibrary{arrows.meta}\n"
                                                      "\\setbeamertemplate{navigation symbols}{}\n"
                                                      "\\def\\gammawalkheight{.84\\textheight}\n";

/* The text is set in box 2. The stretch lets a slide end early, at a better place to break. */
static const char TEXT_OPENING[] =
    "% In a frame without allowframebreaks, a long text goes on over further slides.\n"
    "\\def\\gwslides{0}%\n"
    "\\ifcsname ver@beamer.cls\\endcsname \\footnotesize\n"
    "  \\expandafter\\ifx\\csname ifbeamer@autobreak\\expandafter\\endcsname"
    "\\csname iffalse\\endcsname\n"
    "    \\def\\gwslides{1}\\fi\\fi\n"
    "\\edef\\gammawalkheight{\\the\\dimexpr\\gammawalkheight-6pt\\relax}%\n"
    "\\setbox2=\\vbox\\bgroup\n"
    "\\ifnum\\gwslides=1 \\vskip0pt plus 90pt \\interlinepenalty=400 \\fi\n"
    "\\hsize=\\linewidth \\parshape=0 \\raggedright \\parskip=4pt \\tabcolsep=4pt\n";

/* Each slide sets the whole text and keeps its own part. "all:" holds in a handout too, and the
 * parts begin after any \pause. A rest that is at most a fifth too high shrinks onto one slide, so
 * that the last slide never has only a line or two. */
static const char TEXT_CLOSING[] =
    "\\par\\egroup\n"
    "\\ifnum\\gwslides=0 \\unvbox2 \\else\n"
    "  \\vbadness=10000 \\splittopskip=10pt plus 90pt \\def\\gwparts{0}\\def\\gwpart{1}%\n"
    "  \\loop\n"
    "    \\ifdim\\ht2>1.2\\dimexpr\\gammawalkheight\\relax\n"
    "      \\setbox4=\\vsplit2 to\\dimexpr\\gammawalkheight+2pt\\relax\n"
    "    \\else\\ifdim\\ht2>\\dimexpr\\gammawalkheight+2pt\\relax\n"
    "      \\setbox4=\\vbox{\\hbox "
    "to\\linewidth{\\hfil\\resizebox{!}{\\gammawalkheight}{\\copy2}\\hfil}}%\n"
    "      \\setbox0=\\box2\n"
    "    \\else\\setbox4=\\box2 \\fi\\fi\n"
    "    \\edef\\gwslide{\\the\\numexpr\\value{beamerpauses}+\\gwparts}%\n"
    "    \\edef\\gwparts{\\the\\numexpr\\gwparts+1}%\n"
    "    \\ifnum\\gwparts=1 \\setbox6=\\box4 \\else\n"
    "      \\only<all:\\gwslide->{\\setbox6=\\box4 \\let\\gwpart\\gwparts}\\fi\n"
    "  \\unless\\ifvoid2 \\repeat\n"
    "  \\noindent\\ifnum\\gwparts=1 \\vbox{\\unvbox6}\\else\n"
    "    \\vbox to\\dimexpr\\gammawalkheight+12pt\\relax{\\unvbox6 \\vskip0pt plus 1filll\n"
    "      \\nointerlineskip\\hbox to\\linewidth{\\hfil\\tiny\\gwpart/\\gwparts}}\\fi\n"
    "\\fi\n"
    "\\par\\endgroup\n";

/* Box 2 has the content, dimension 2 the width that it may take, and dimension 4 its height. */
void gw_fitting_define(gw_buffer *out)
{
    gw_putf(out,
            "\\providecommand{\\gammawalkheight}{.78\\textheight}%%\n"
            "\\def\\fitted{\\par\\setbox2=\\hbox\\bgroup\\ignorespaces}%%\n"
            "\\def\\endfitted{\\unskip\\egroup\n"
            "  \\dimen2=.99\\linewidth \\dimen4=\\dimexpr\\ht2+\\dp2\\relax\n"
            "  \\ifdim\\dimen4>\\dimexpr\\gammawalkheight\\relax\n"
            "    \\dimen4=\\dimexpr\\wd2*\\dimexpr\\gammawalkheight\\relax/\\dimen4\\relax\n"
            "    \\ifdim\\dimen4<\\dimen2 \\dimen2=\\dimen4 \\fi\\fi\n"
            "  \\ifdim\\dimen2<.%d\\wd2 \\PackageWarning{gammawalk}{Too small to read here}\\fi\n"
            "  \\centering\\leavevmode\n"
            "  \\ifdim\\dimen2<\\wd2 "
            "\\edef\\gwwidth{\\the\\dimen2}\\resizebox{\\gwwidth}{!}{\\box2}%%\n"
            "  \\else\\box2 \\fi\\par}%%\n",
            LEAST_PERCENT);
}

void gw_fitting_open(gw_buffer *out, gw_fitting fitting, const char *title)
{
    if (fitting == GW_FIT_PAGE) {
        gw_put(out, PAGE_OPENING);
        return;
    }
    gw_put(out, fitting == GW_FIT_FRAME ? FRAME_OPENING : BARE_OPENING);
    gw_fitting_define(out);
    if (fitting == GW_FIT_FRAME) {
        gw_put(out, "\\begin{document}\n\\begin{frame}{");
        gw_put_notation(out, title, GW_IN_LATEX);
        gw_put(out, "}\n");
    }
    gw_put(out, fitting == GW_FIT_TEXT ? TEXT_OPENING : "\\begin{fitted}\n");
}

void gw_fitting_close(gw_buffer *out, gw_fitting fitting)
{
    static const char *const closings[] = {[GW_FIT_BOX] = "\\end{fitted}\\endgroup\n",
                                           [GW_FIT_TEXT] = TEXT_CLOSING,
                                           [GW_FIT_PAGE] = PAGE_CLOSING,
                                           [GW_FIT_FRAME] =
                                               "\\end{fitted}\n\\end{frame}\n\\end{document}\n"};
    gw_put(out, closings[fitting]);
}

bool gw_fits_slide(double width, double height)
{
    return width * LEAST_PERCENT <= 100 * SLIDE_WIDTH &&
           height * LEAST_PERCENT <= 100 * SLIDE_HEIGHT;
}
