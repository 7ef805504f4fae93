#include "gammawalk/text/document/document.h"

#include "fitting.h"
#include "latex.h"
#include "markup.h"
#include "gammawalk/core/base/memory.h"

#include <string.h>

enum { HANGING = 6, SLIDE_COLUMNS = 64 };

static const char PREAMBLE[] =
    "\\documentclass[11pt,a4paper]{article}\n"
    "\\usepackage[margin=21mm]{geometry}\n"
    "\\usepackage{array,tikz}\n"
    "\\usetikzlibrary{arrows.meta}\n"
    "\\setlength{\\parindent}{0pt}\n"
    "\\setlength{\\parskip}{6pt plus 1pt}\n"
    "\\setlength{\\extrarowheight}{1.5pt}\n"
    "\\newenvironment{worktable}[1]{\\par\\small\\hspace*{1em}\\begin{tabular}[t]{#1}}"
    "{\\end{tabular}\\par\\smallskip}\n"
    "\\newcommand{\\formula}[1]{{\\parskip=3pt\\leftskip=3.5em\\hspace*{-2em}#1\\par}}\n"
    "\\raggedright\n"
    "\\raggedbottom\n";

/* The penalties keep a result on the slide of the table or the sentence that leads to it. */
static const char BARE_DEFINITIONS[] =
    "\\def\\worktable#1{\\fitted\\begin{tabular}[b]{#1}}%\n"
    "\\def\\endworktable{\\end{tabular}\\endfitted\\penalty1000 }%\n"
    "\\def\\formula#1{\\par\\penalty2000 "
    "{\\parskip=1pt\\leftskip=2.5em\\hspace*{-1.5em}#1\\par}}%\n"
    "\\def\\heading#1{\\par\\penalty-200 \\smallskip{\\bfseries#1\\par}\\nobreak}%\n";

gw_document gw_document_plain(gw_buffer *out, size_t width, size_t wide)
{
    const size_t prose = GW_MAX(width, GW_DOCUMENT_NARROWEST);
    return (gw_document){
        .out = out, .width = prose, .room = GW_MAX(wide, prose) - GW_DOCUMENT_INDENT};
}

gw_document gw_document_latex(gw_buffer *out, const char *title)
{
    gw_put(out, PREAMBLE);
    gw_put(out, gw_latex_text_preamble);
    gw_fitting_define(out);
    gw_put(out, "\\begin{document}\n");
    if (title != NULL) {
        gw_put(out, "{\\LARGE\\bfseries\\boldmath ");
        gw_markup_latex(out, title);
        gw_put(out, "\\par}\n");
    }
    return (gw_document){.out = out,
                         .latex = true,
                         .width = GW_DOCUMENT_PAGE,
                         .room = GW_DOCUMENT_PAGE,
                         .last = GW_BLOCK_OTHER};
}

gw_document gw_document_bare(gw_buffer *out)
{
    gw_fitting_open(out, GW_FIT_TEXT, NULL);
    gw_put(out, BARE_DEFINITIONS);
    return (gw_document){
        .out = out, .latex = true, .bare = true, .width = SLIDE_COLUMNS, .room = SLIDE_COLUMNS};
}

void gw_document_end(gw_document *document)
{
    if (document->goes_on) {
        return;
    }
    if (document->bare) {
        gw_fitting_close(document->out, GW_FIT_TEXT);
    } else if (document->latex) {
        gw_put(document->out, "\n\\end{document}\n");
    }
}

void gw_document_open_block(gw_document *document, gw_block block)
{
    if (document->last != GW_BLOCK_NONE && (block != GW_BLOCK_FORMULA || document->last != block)) {
        gw_put_char(document->out, '\n');
    }
    document->last = block;
}

typedef struct {
    gw_block block;
    const char *before; /* in LaTeX */
    const char *after;
    size_t first; /* the indents in plain text */
    size_t rest;
    const char *rule;
} style;

GW_PRINTF(3, 0)
static void put_block(gw_document *document, const style *how, const char *format,
                      va_list arguments)
{
    gw_buffer *const out = document->out;
    gw_buffer text = {0};
    gw_vputf(&text, format, arguments);
    gw_document_open_block(document, how->block);
    if (document->latex) {
        gw_put(out, how->before);
        (document->bare ? gw_markup_latex_narrow : gw_markup_latex)(out, gw_buffer_text(&text));
        gw_put(out, how->after);
    } else {
        gw_markup_plain(out, gw_buffer_text(&text), how->first, how->rest, document->width);
        if (how->rule != NULL) {
            gw_put_repeated(out, how->rule, gw_markup_columns(gw_buffer_text(&text), text.length));
            gw_put_char(out, '\n');
        }
    }
    gw_buffer_clear(&text);
}

void gw_document_heading(gw_document *document, uint32_t level, const char *format, ...)
{
    static const style levels[] = {{GW_BLOCK_OTHER, "\\section{\\boldmath ", "}\n", 0, 0, "="},
                                   {GW_BLOCK_OTHER, "\\subsection*{\\boldmath ", "}\n", 0, 0, "-"}};
    static const style bare = {GW_BLOCK_OTHER, "\\heading{", "}\n", 0, 0, NULL};
    if (document->bare && document->last == GW_BLOCK_NONE && level == 1) {
        return;
    }
    va_list arguments;
    va_start(arguments, format);
    put_block(document, document->bare ? &bare : &levels[level - 1], format, arguments);
    va_end(arguments);
}

void gw_document_paragraph(gw_document *document, const char *format, ...)
{
    static const style paragraph = {GW_BLOCK_OTHER, "", "\n", 0, 0, NULL};
    va_list arguments;
    va_start(arguments, format);
    put_block(document, &paragraph, format, arguments);
    va_end(arguments);
}

void gw_document_formula(gw_document *document, const char *format, ...)
{
    static const style formula = {GW_BLOCK_FORMULA,   "\\formula{", "}\n",
                                  GW_DOCUMENT_INDENT, HANGING,      NULL};
    va_list arguments;
    va_start(arguments, format);
    put_block(document, &formula, format, arguments);
    va_end(arguments);
}

void gw_document_picture(gw_document *document, const char *lines)
{
    gw_buffer *const out = document->out;
    gw_document_open_block(document, GW_BLOCK_OTHER);

    for (const char *at = lines; *at != '\0'; at += strcspn(at, "\n") + 1) {
        size_t length = strcspn(at, "\n");
        while (length > 0 && at[length - 1] == ' ') {
            length--;
        }
        gw_put_repeated(out, " ", length > 0 ? GW_DOCUMENT_INDENT : 0);
        gw_put_bytes(out, at, length);
        gw_put_char(out, '\n');
    }
}
