/* The sheets, the key with its working, and the short key, as LaTeX. */
#include "question.h"

#include "names.h"
#include "gammawalk/text/figure/figure.h"

#include <inttypes.h>

/* Past this order the graph is too dense to help. */
enum { PICTURED_ORDER_MAX = 5 };

/* \student begins a new page, and has the name at the foot of each until the next. */
static const char SHARED_MACROS[] =
    "\\newcommand{\\within}[2]{{\\sbox0{#2}\\ifdim\\wd0>#1\\resizebox{#1}{!}{\\usebox0}"
    "\\else\\usebox0\\fi}}\n"
    "\\newcommand{\\who}{}\n"
    "\\makeatletter\n"
    "\\def\\@oddfoot{\\small\\within{.8\\textwidth}{\\who}\\hfil\\thepage}\n"
    "\\makeatother\n"
    "\\newcommand{\\student}[1]{\\clearpage\\renewcommand{\\who}{#1}%\n"
    "  {\\Large\\bfseries\\leavevmode\\within{.98\\linewidth}{#1}\\par}}\n";

/* A question is never split over two pages, and what is left of a page goes to its room to work. */
static const char SHEET_MACROS[] =
    "\\newenvironment{question}[2]{\\def\\room{#2}\\par\\vbox\\bgroup\n"
    "  \\parskip=3pt \\hrule\\smallskip\\textbf{Question #1}\\par}\n"
    "  {\\par\\egroup\\nobreak\\vskip\\room plus 1fill\\relax\n"
    "  \\hbox to\\linewidth{\\textbf{Answer:} \\dotfill}\\medskip}\n"
    "% Each sheet has an even number of pages, for printing on both sides. Otherwise empty this.\n"
    "\\newcommand{\\evenpages}{\\clearpage\\ifodd\\value{page}\\else\n"
    "  \\textit{More room to work.}\\clearpage\\fi}\n"
    "\\newcommand{\\sheet}[1]{\\clearpage\\setcounter{page}{1}\\student{#1}}\n";

static const char KEY_MACROS[] =
    "\\newcommand{\\entry}[1]{\\leavevmode\\within{.98\\linewidth}{\\bfseries#1}\\par}\n"
    "\\newcommand{\\solution}[1]{\\par\\bigskip\\pagebreak[2]\\hrule\\nobreak\\medskip\n"
    "  {\\large\\bfseries Question #1\\par}\\nobreak}\n"
    "\\renewcommand{\\section}[1]{\\subsection*{#1}}\n";

/* A name that the font may lack comes with its place in the class, by which to hand it out. */
static void put_student(gw_buffer *out, const char *macro, const gw_worksheet *worksheet,
                        size_t student)
{
    const char *const name = gw_class_name(&worksheet->students, student);
    gw_putf(out, "\n\\%s{%s", macro, gw_is_numbered(name) ? "Student " : "");
    if (!gw_put_latex_text(out, name)) {
        gw_putf(out, " (no.~%zu on the list)", student + 1);
    }
    gw_put(out, "}\n");
}

/* The least room to work, in millimetres. */
static uint32_t room_for(const gw_exercise_kind *kind, uint32_t order)
{
    const uint32_t beyond = order > GW_FIRST_ORDER ? order - GW_FIRST_ORDER : 0;
    return kind->sheet.room + kind->sheet.room_per_order * beyond;
}

static bool needs_graph(const gw_worksheet *worksheet)
{
    bool found = false;
    for (size_t i = 0; i < worksheet->questions; i++) {
        found |= worksheet->kinds[i]->sheet.needs_graph;
    }
    return found;
}

/* That of each kind on the sheet, once. */
static void put_instructions(gw_buffer *out, const gw_worksheet *worksheet)
{
    for (size_t i = 0; i < worksheet->questions; i++) {
        const gw_exercise_kind *const kind = worksheet->kinds[i];
        size_t first = 0;
        while (worksheet->kinds[first] != kind) {
            first++;
        }
        if (first == i && kind->sheet.instruction != NULL) {
            gw_putf(out, " %s", kind->sheet.instruction);
        }
    }
}

/* The questions that follow arcs get Gamma_n. TeX draws it once for the whole class. */
static bool define_graph(gw_buffer *out, const gw_worksheet *worksheet)
{
    const gw_walk none = {.order = worksheet->order, .start = gw_gamma_size(worksheet->order)};
    gw_figure figure = {0};
    const bool wanted = needs_graph(worksheet) && worksheet->order <= PICTURED_ORDER_MAX &&
                        gw_figure_of_walk(&figure, &none, (gw_figure_options){.bare = true}, NULL);
    if (wanted) {
        gw_putf(out, "\\newsavebox{\\graph}\n\\setbox\\graph=\\vbox{\\def\\gammawalkheight{%dmm}\n",
                worksheet->order < PICTURED_ORDER_MAX ? 58 : 90);
        gw_figure_write_tikz(out, &figure);
        gw_putf(out,
                "\\centering\\small $\\Gamma_%u$. Blue arcs have the label 0, and red (dashed) "
                "arcs the "
                "label 1.\\par}\n",
                worksheet->order);
    }
    gw_figure_clear(&figure);
    return wanted;
}

static bool asks_for_polynomial(const gw_worksheet *worksheet)
{
    bool found = false;
    for (size_t i = 0; i < worksheet->questions; i++) {
        gw_asked asked = {0};
        worksheet->kinds[i]->solve(&asked, gw_worksheet_exercise(worksheet, 0, i));
        found |= gw_form_has(&asked.form, GW_TYPE_POLY);
        gw_asked_clear(&asked);
    }
    return found;
}

/* The lecturer's title, or else the subject. */
static void put_title(gw_buffer *out, const gw_worksheet *worksheet)
{
    bool is_on_graph = false;
    for (size_t i = 0; i < worksheet->questions; i++) {
        is_on_graph |= gw_exercise_is_on_graph(gw_worksheet_exercise(worksheet, 0, i));
    }
    if (worksheet->title != NULL) {
        gw_put_latex_text(out, worksheet->title);
    } else if (is_on_graph) {
        gw_putf(out, "Homework on modified de Bruijn sequences of order %u", worksheet->order);
    } else {
        gw_put(out, "Homework on binary sequences");
    }
}

static void define_instructions(gw_buffer *out, const gw_worksheet *worksheet)
{
    gw_put(out, "\\newcommand{\\instructions}{{\\bfseries ");
    put_title(out, worksheet);
    gw_put(out, "\\par}\n  Show your working, and put each answer on its line.");
    if (asks_for_polynomial(worksheet)) {
        gw_put(out,
               " Give a polynomial by its terms, or by its coefficients from the highest power.");
    }
    put_instructions(out, worksheet);
    gw_put(out, "\\par}\n");
}

bool gw_worksheet_write_sheets(gw_buffer *out, const gw_worksheet *worksheet, size_t first,
                               size_t count, const gw_job *job, gw_error *error)
{
    gw_put(out, "% To hand out. Compile with pdflatex or lualatex.\n");
    gw_document document = gw_document_latex(out, NULL);
    gw_put(out, SHARED_MACROS);
    gw_put(out, SHEET_MACROS);
    define_instructions(out, worksheet);
    const bool has_graph = define_graph(out, worksheet);
    for (size_t student = first; student < first + count; student++) {
        put_student(out, "sheet", worksheet, student);
        gw_put(out, has_graph ? "\\instructions\\smallskip\\copy\\graph\\medskip\n"
                              : "\\instructions\n");
        for (size_t i = 0; i < worksheet->questions; i++) {
            gw_putf(out, "\\begin{question}{%zu}{%umm}", i + 1,
                    room_for(worksheet->kinds[i], worksheet->order));
            gw_question_write(&document, gw_worksheet_exercise(worksheet, student, i));
            gw_put(out, "\\end{question}\n");
        }
        gw_put(out, count == worksheet->students.count ? "\\evenpages\n" : "");
        if (!gw_job_tick(job, "writing the sheets", student, worksheet->students.count, error)) {
            return false;
        }
    }
    gw_document_end(&document);
    return true;
}

static void put_answer(gw_document *document, const char *before, gw_exercise *exercise)
{
    gw_value answers = {0};
    gw_buffer text = {0};
    gw_question_answers(&answers, exercise);
    for (size_t i = 0; i < answers.count; i++) {
        const char *const sign = answers.items[i].type == GW_TYPE_POLY ? "$" : "";
        gw_putf(&text, "%s%s", i > 0 ? " or " : "", sign);
        gw_value_write(&text, &answers.items[i], GW_POLY_TERMS);
        gw_put(&text, sign);
    }
    gw_document_formula(document, "%s %s", before, gw_buffer_text(&text));
    gw_value_clear(&answers);
    gw_buffer_clear(&text);
}

static void put_answers(gw_document *document, const gw_worksheet *worksheet, size_t student)
{
    gw_put(document->out, "\\par\\begin{minipage}{\\linewidth}\\raggedright");
    put_student(document->out, "entry", worksheet, student);
    for (size_t i = 0; i < worksheet->questions; i++) {
        char number[24];
        snprintf(number, sizeof number, "Q%zu:", i + 1);
        put_answer(document, number, gw_worksheet_exercise(worksheet, student, i));
    }
    gw_put(document->out, "\\end{minipage}\\par\\smallskip\n");
}

static void put_working(gw_document *document, const gw_worksheet *worksheet, size_t student,
                        gw_words *said)
{
    put_student(document->out, "student", worksheet, student);
    for (size_t i = 0; i < worksheet->questions; i++) {
        gw_exercise *const exercise = gw_worksheet_exercise(worksheet, student, i);
        gw_putf(document->out, "\n\\solution{%zu}\n", i + 1);
        gw_question_write(document, exercise);
        put_answer(document, "Answer:", exercise);
        document->goes_on = true;
        gw_exercise_working(document, exercise, said);
        document->goes_on = false;
    }
}

/* `layout` is LaTeX that comes before the title. */
static gw_document begin_key(gw_buffer *out, const gw_worksheet *worksheet, const char *layout)
{
    gw_put(out, "% A key, which is not for the students. Compile with pdflatex or lualatex.\n");
    gw_document document = gw_document_latex(out, NULL);
    gw_put(out, SHARED_MACROS);
    gw_put(out, KEY_MACROS);
    gw_putf(out, "%s{\\Large\\bfseries\\raggedright Key: ", layout);
    put_title(out, worksheet);
    gw_put(out, "\\par}\n");
    gw_document_paragraph(&document,
                          "The sheets are of order %u, and come from the seed %" PRIu64 ".",
                          worksheet->order, worksheet->seed);
    return document;
}

void gw_worksheet_write_answers(gw_buffer *out, const gw_worksheet *worksheet)
{
    gw_document document = begin_key(out, worksheet, "\\twocolumn\\small\n");
    for (size_t student = 0; student < worksheet->students.count; student++) {
        put_answers(&document, worksheet, student);
    }
    gw_document_end(&document);
}

bool gw_worksheet_write_working(gw_buffer *out, const gw_worksheet *worksheet, const gw_job *job,
                                gw_error *error)
{
    gw_document document = begin_key(out, worksheet, "\\small\n");
    gw_words said = {0};
    bool ok = true;
    gw_document_paragraph(&document, "Each student's working follows. The theory behind a step is "
                                     "given once, where it is first needed.");
    for (size_t student = 0; ok && student < worksheet->students.count; student++) {
        put_working(&document, worksheet, student, &said);
        ok = gw_job_tick(job, "writing the key", student, worksheet->students.count, error);
    }
    gw_document_end(&document);
    gw_words_clear(&said);
    return ok;
}
