#include "latex.h"

#include "markup.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/words.h"

#include <string.h>

enum {
    BITS_UNBROKEN = 64, /* a longer row of bits may be broken */
    SOURCE_LINE = 90    /* TeX reads a line at a time, into a buffer of fixed size */
};

void gw_latex_put_character(gw_buffer *out, char c)
{
    if (strchr("#%&", c) != NULL) {
        gw_putf(out, "\\%c", c);
    } else if (strchr("$\\^_{}~<>|", c) != NULL) {
        gw_putf(out, "\\texttt{\\symbol{%d}}", c); /* the typewriter font has all of ASCII */
    } else {
        gw_put_char(out, c);
    }
}

/* The next three translate what stands at `at`, and return how many bytes that was. */

static size_t put_script(gw_buffer *out, const char *at)
{
    const char *const inside = at + (at[1] == '(' ? 2 : 1);
    const bool group = inside[-1] == '(' || inside[-1] == '[';
    const size_t length = group ? strcspn(inside, ")]") : GW_MAX(strspn(inside, "0123456789"), 1);
    gw_putf(out, "%c{%.*s}", *at == '^' ? '^' : '_', (int32_t)length, inside);
    return (size_t)(inside - at) + length + group;
}

static size_t put_mathematics(gw_buffer *out, const char *at)
{
    static const char *const symbols[][2] = {
        {"[...]", "[\\cdots]"}, {"...", "\\cdots "},   {"->", "\\to "},       {"f*", "f^{*}"},
        {"*", "\\cdot "},       {"Gamma", "\\Gamma "}, {"_Psi", "_\\Psi "},   {"Psi", "\\Psi "},
        {"mod", "\\bmod "},     {"gcd", "\\gcd "},     {"deg", "\\deg "},     {"det", "\\det "},
        {"<=", "\\le "},        {"?", "{?}"},          {"c_H", "c_{\\cal H}"}};
    for (size_t i = 0; i < GW_COUNT(symbols); i++) {
        const size_t length = *at == symbols[i][0][0] ? gw_begins(at, symbols[i][0]) : 0;
        if (length > 0) {
            gw_put(out, symbols[i][1]);
            return length;
        }
    }
    if (*at == 'x' && at[1] >= '0' && at[1] <= '9') { /* a register's cell */
        gw_put_char(out, 'x');
        return put_script(out, at);
    }
    if (*at == '^' || *at == '_' || *at == '[') {
        return put_script(out, at);
    }
    gw_put_char(out, *at);
    return 1;
}

/* `mode` is the mark that is open, or 0. */
static size_t put_prose(gw_buffer *out, const char *at, char mode)
{
    if (*at == '-' && mode == '`') {
        gw_put(out, "-{}");
    } else if (*at == ' ' && mode == '#') {
        gw_put_char(out, '~');
    } else if (mode == '\0' && gw_begins(at, "[...]") > 0) {
        gw_put(out, "$[\\cdots]$");
        return strlen("[...]");
    } else {
        gw_latex_put_character(out, *at);
    }
    return 1;
}

void gw_latex_put_formula(gw_buffer *out, const char *text, size_t length)
{
    char *const formula = gw_duplicate(text, length);
    gw_put_char(out, '$');
    for (const char *at = formula; *at != '\0';) {
        at += put_mathematics(out, at);
    }
    gw_put_char(out, '$');
    gw_free(formula);
}

static void put_markup(gw_buffer *out, const char *text, size_t unbroken)
{
    char mode = '\0';
    const char *line = text;
    for (const char *at = text; *at != '\0';) {
        const size_t used = (size_t)(at - line);
        if (strchr("$#`", *at) != NULL) {
            gw_put(out, *at == '$' ? "$" : mode == '\0' ? "\\texttt{" : "}");
            mode = (char)(mode == '\0' ? *at : '\0');
            line = mode == '#' ? at + 1 : line;
            at++;
        } else if (mode == '#' ? used >= unbroken : *at == ' ' && used > SOURCE_LINE) {
            gw_put(out, mode == '#' ? "\\allowbreak\n" : "\n");
            at += mode != '#';
            line = at;
        } else {
            at += mode == '$' ? put_mathematics(out, at) : put_prose(out, at, mode);
        }
    }
}

void gw_markup_latex(gw_buffer *out, const char *text)
{
    put_markup(out, text, BITS_UNBROKEN);
}

void gw_markup_latex_narrow(gw_buffer *out, const char *text)
{
    put_markup(out, text, BITS_UNBROKEN / 4);
}

void gw_latex_table_open(gw_latex_table *table, const char *columns, const char *heading)
{
    table->column_count = 1;
    for (const char *at = heading; *at != '\0'; at++) {
        table->column_count += *at == '\t';
    }
    gw_putf(table->out, "\\begin{%s}{%s}\n%s", table->environment, columns,
            table->framed ? "\\hline\n" : "");
    gw_latex_table_row(table, heading);
    gw_put(table->out,
           table->repeats_heading ? "\\hline\n\\endhead\n" : "\\hline\n\\noalign{\\vskip1.5pt}\n");
}

void gw_latex_table_row(const gw_latex_table *table, const char *row)
{
    gw_buffer *const out = table->out;
    if (strchr(row, '\t') == NULL) {
        gw_putf(out, "\\multicolumn{%zu}{l}{\\itshape %s} \\\\\n", table->column_count, row);
        return;
    }
    for (const char *at = row; *at != '\0';) {
        const size_t length = strcspn(at, "\t");
        const bool more = at[length] == '\t';
        gw_put_bytes(out, at, length);
        gw_put(out, more ? " & " : "");
        at += length + more;
    }
    gw_put(out, " \\\\\n");
}

void gw_latex_table_close(const gw_latex_table *table)
{
    gw_putf(table->out, "%s\\end{%s}\n", table->framed ? "\\hline\n" : "", table->environment);
}
