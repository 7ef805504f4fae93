#include "../layout.h"

#include "columns.h"
#include "gammawalk/text/escape.h"

#include <string.h>

enum { TITLES_MAX = 16 };

/* Passes the rows that a spreadsheet leaves empty but for their separators. */
static void take_empty_rows(gw_parser *parser)
{
    gw_parser ahead = *parser;
    for (uint32_t count = 0; count < GW_LOOKAHEAD_MAX && gw_is_separator(&ahead.token); count++) {
        gw_advance(&ahead);
        if (ahead.token.new_line || ahead.token.kind == GW_T_END) {
            *parser = ahead;
        }
    }
}

/* Excel's first line "sep=;". Returns the separator, or 0. */
static char take_declaration(gw_parser *parser)
{
    const char *const at = parser->token.text;
    if (!gw_begins(at, "sep=") || at[4] == '\0' || strchr(",;\t|", at[4]) == NULL) {
        return 0;
    }
    gw_move_to(parser, at + 5, true);
    return at[4];
}

static bool refuse_empty(const gw_parser *parser)
{
    static const char *const wanted[] = {
        [GW_OF_BITS] = "no bits; give 0s and 1s, such as 0010111",
        [GW_OF_POLY] = "no polynomial; give one such as x^4 + x + 1",
        [GW_OF_WALK] = "no vertices; give numbers, such as 1, 13, 5",
        [GW_OF_CYCLES] = "no cycles; give them like (1, 2, 4, 7)(3, 6, 11)",
        [GW_OF_RULE] = "no feedback rule; give one such as x^4 + x + 1 or x0 + x1*x2",
    };
    const bool comments = strpbrk(parser->source->text, "#%/") != NULL;
    return GW_REFUSE(&parser->outcome->error, "%s is empty%s and holds %s",
                     gw_source_name(parser->source), comments ? " but for comments" : "",
                     wanted[parser->subject]);
}

/* Passes the title and the blank rows below it. An empty cell below a one-word title is not passed:
 * that title names a column, so the cell is a missing value. */
static void pass_title(gw_parser *parser, const gw_title *title)
{
    gw_move_to(parser, title->end, true);
    if (gw_begins(parser->token.text, "\"\"") &&
        memchr(title->begin, ' ', (size_t)(title->end - title->begin)) != NULL) {
        gw_move_to(parser, parser->token.text + 2, true);
    }
    take_empty_rows(parser);
}

static void skip_title(gw_parser *parser, const gw_title *title)
{
    const char *begin = title->begin;
    while (begin > parser->source->text && begin[-1] == '"') {
        begin--;
    }
    gw_parser_note(parser, "Skipped line %zu, the title or header '%s'.",
                   gw_line_of(parser->source, begin),
                   gw_excerpt_of_bytes(begin, (size_t)(title->end - begin)).text);
    pass_title(parser, title);
}

/* Whether the grammar gave up on the title's line, or on the first thing after it. */
static bool failed_by(const gw_parser *parser, const gw_title *title)
{
    gw_parser below = *parser;
    pass_title(&below, title);
    return parser->outcome->error.fault == GW_REFUSED &&
           parser->outcome->failed_at <= below.token.text;
}

/* A line is a title only if the text cannot be read with it, since "s =" may begin the data. */
static bool read_lines(void *out, gw_grammar *grammar, gw_parser *parser)
{
    const bool semicolons = take_declaration(parser) == ';';
    take_empty_rows(parser);
    if (parser->token.kind == GW_T_END) {
        return refuse_empty(parser);
    }
    gw_title header = {0};
    for (uint32_t skipped = 0;; skipped++) {
        const gw_title line = gw_title_at(parser);
        if (!line.is_setting || skipped == TITLES_MAX) {
            const size_t noted = parser->outcome->notes.length;
            gw_parser attempt = *parser;
            if (gw_settle_columns(&attempt, &header, semicolons) && grammar(out, &attempt)) {
                return true;
            }
            if (!line.is_title || skipped == TITLES_MAX || !failed_by(parser, &line)) {
                return false;
            }
            gw_forget_notes_from(parser, noted);
        }
        skip_title(parser, &line);
        header = line.cells > 0 && !line.is_setting ? line : header;
    }
}

static bool read_text(void *out, gw_grammar *grammar, gw_subject subject, const gw_source *source,
                      bool lines, const gw_reading *how, gw_error *error)
{
    const gw_source nothing = {.text = (char[]){""}};
    gw_outcome outcome = {0};
    gw_parser parser = {.source = source->text != NULL ? source : &nothing,
                        .how = how,
                        .outcome = &outcome,
                        .subject = subject};
    parser.scanner = gw_scanner_over(parser.source->text, parser.source->length);
    parser.scanner.value_digits = gw_is_formula(subject)  ? NULL
                                  : subject == GW_OF_BITS ? "01"
                                                          : "0123456789";
    gw_advance(&parser);
    const bool done = lines                           ? read_lines(out, grammar, &parser)
                      : parser.token.kind == GW_T_END ? refuse_empty(&parser)
                                                      : grammar(out, &parser);
    gw_buffer *const cautions = how->cautions != NULL ? how->cautions : how->notes;
    if (cautions != NULL) {
        gw_put(cautions, gw_buffer_text(&outcome.caution));
    }
    if (how->notes != NULL) {
        gw_put(how->notes, gw_buffer_text(&outcome.notes));
    }
    if (!done && error != NULL) {
        *error = outcome.error;
    }
    gw_buffer_clear(&outcome.notes);
    gw_buffer_clear(&outcome.caution);
    return done;
}

bool gw_read_laid_out(void *out, gw_grammar *grammar, gw_subject subject, const gw_source *source,
                      const gw_reading *how, gw_error *error)
{
    const bool lines =
        source->name != NULL || (source->text != NULL && strpbrk(source->text, "\r\n") != NULL);
    return read_text(out, grammar, subject, source, lines, how, error);
}

bool gw_read_as_it_stands(void *out, gw_grammar *grammar, gw_subject subject,
                          const gw_source *source, const gw_reading *how, gw_error *error)
{
    return read_text(out, grammar, subject, source, false, how, error);
}
