#include "headings.h"

#include "cells.h"
#include "names.h"
#include "gammawalk/core/base/memory.h"

#include <string.h>

/* A header is compared with itself, so the columns past these keep their headings as they are. */
enum { COMPARED_MAX = 256 };

static const char GIVEN_NAME[] = "|first name|firstname|given name|given names|forename|vorname|"
                                 "prenom|voornaam|";
static const char FAMILY_NAME[] = "|last name|lastname|family name|surname|nachname|nom|"
                                  "nom de famille|achternaam|";
static const char NUMBER[] = "|id|number|user id|";

static const char *const FIELD_HEADINGS[GW_FIELDS] = {
    [GW_FIELD_CANVAS_ID] = "|canvas id|canvas user id|",
    [GW_FIELD_ID] = "|id number|idnumber|student id|student number|student no|studentid|sis id|"
                    "sis user id|your student id|your student number|matriculation number|"
                    "registration number|id nummer|matrikelnummer|numero didentification|"
                    "numero de id|",
    [GW_FIELD_EMAIL] = "|email|e mail|mail|email address|e mail address|your email|student email|"
                       "e mail adresse|adresse de courriel|adresse e mail|courriel|"
                       "direccion de correo|correo electronico|e mailadres|",
    [GW_FIELD_LOGIN] = "|username|user name|login|login id|sis login id|netid|anmeldename|",
    [GW_FIELD_NAME] = "",
    [GW_FIELD_SECTION] = "|section|",
};

static const char ATTEMPT[] = "|attempt|attempt number|versuch|tentative|intento|";
static const char END[] = "|completed|completion time|submitted|timestamp|time|date|beendet|"
                          "abgeschlossen|zeitstempel|termine|horodateur|finalizado|marca temporal|";
static const char START[] = "|started|started on|start time|begonnen|begonnen am|commence|"
                            "commence le|comenzado|comenzado el|";

const char *const gw_order_headings[GW_ORDER_HEADINGS] = {ATTEMPT, END, START};

static void put_phrase(gw_buffer *out, const char *heading, size_t most_words)
{
    gw_words words = {0};
    gw_plain_words(&words, heading);
    gw_put_char(out, '|');
    for (size_t i = 0; i < GW_MIN(words.count, most_words); i++) {
        gw_putf(out, "%s%s", i > 0 ? " " : "", words.items[i]);
    }
    gw_put_char(out, '|');
    gw_words_clear(&words);
}

static bool begins_with_phrase(const char *heading, size_t words, const char *phrases)
{
    gw_buffer phrase = {0};
    put_phrase(&phrase, heading, words);
    const bool found = strstr(phrases, gw_buffer_text(&phrase)) != NULL;
    gw_buffer_clear(&phrase);
    return found;
}

bool gw_heading_is(const char *heading, const char *phrases)
{
    return begins_with_phrase(heading, SIZE_MAX, phrases);
}

size_t gw_column_headed(const gw_csv_row *header, const char *phrases)
{
    for (size_t i = 0; i < header->cells.count; i++) {
        if (gw_heading_is(header->cells.items[i], phrases)) {
            return i;
        }
    }
    return GW_NO_COLUMN;
}

size_t gw_column_titled(const gw_csv_row *header, const char *heading)
{
    gw_buffer phrase = {0};
    put_phrase(&phrase, heading, SIZE_MAX);
    const size_t column = gw_column_headed(header, gw_buffer_text(&phrase));
    gw_buffer_clear(&phrase);
    return column;
}

static bool has_heading(const gw_csv_row *header, const char *phrases)
{
    return gw_column_headed(header, phrases) != GW_NO_COLUMN;
}

gw_name_columns gw_name_columns_at(const gw_csv_row *header, size_t column)
{
    static const char *const ranks[GW_HEADED_STUDENT] = {
        ("|student id|student number|student no|id number|sheet|sheet number|your sheet number|"
         "email|email address|username|"),
        "|name|names|full name|your name|what is your name|student name|students|", "|student|"};
    const char *const heading = gw_csv_cell(header, column);
    gw_name_columns found = {.first = column, .family = GW_NO_COLUMN};
    for (uint32_t i = 0; i < GW_COUNT(ranks); i++) {
        found.rank = gw_heading_is(heading, ranks[i]) ? i + 1 : found.rank;
    }
    if (gw_heading_is(heading, GIVEN_NAME)) {
        found.family = gw_column_headed(header, FAMILY_NAME);
        found.rank = 2;
    }
    return found;
}

void gw_name_in_row(gw_buffer *out, const gw_csv_row *row, gw_name_columns columns)
{
    const char *const family = gw_cell_text(row, columns.family);
    gw_buffer_reset(out);
    gw_put(out, gw_cell_text(row, columns.first));
    gw_put(out, out->length > 0 && *family != '\0' ? " " : "");
    gw_put(out, family);
}

bool gw_is_from_canvas(const gw_csv_row *header)
{
    return has_heading(header, "|sis id|sis user id|sis login id|section id|") ||
           (gw_heading_is(gw_csv_cell(header, 0), "|student|") &&
            gw_heading_is(gw_csv_cell(header, 1), "|id|") &&
            gw_heading_is(gw_csv_cell(header, 2), "|section|"));
}

bool gw_is_test_student(const char *name)
{
    return gw_heading_is(name, "|student test|test student|");
}

size_t gw_field_column(const gw_csv_row *header, gw_field field)
{
    const bool is_canvas_id = field == GW_FIELD_CANVAS_ID && gw_is_from_canvas(header);
    return gw_column_headed(header, is_canvas_id ? "|id|" : FIELD_HEADINGS[field]);
}

size_t gw_counter_column(const gw_csv_row *header)
{
    return has_heading(header, "|start time|completion time|") ? gw_column_headed(header, "|id|")
                                                               : GW_NO_COLUMN;
}

size_t gw_number_column(const gw_csv_row *header)
{
    const size_t column = gw_column_headed(header, NUMBER);
    return column != gw_counter_column(header) ? column : GW_NO_COLUMN;
}

bool gw_is_bookkeeping(const gw_csv_row *header, size_t column)
{
    static const char others[] =
        "|status|state|duration|time taken|section id|section sis id|n correct|n incorrect|score|"
        "total|total score|total points|quiz feedback|last modified time|grade posted time|"
        "comment|comments|remark|remarks|note|notes|group|institution|department|";
    const char *const heading = gw_csv_cell(header, column);
    bool found = gw_heading_is(heading, others) || gw_heading_is(heading, NUMBER) ||
                 gw_heading_is(heading, FAMILY_NAME) || begins_with_phrase(heading, 1, "|grade|") ||
                 gw_name_columns_at(header, column).rank > 0;
    for (gw_field field = 0; field < GW_FIELDS; field++) {
        found |= gw_heading_is(heading, FIELD_HEADINGS[field]);
    }
    for (size_t i = 0; i < GW_ORDER_HEADINGS; i++) {
        found |= gw_heading_is(heading, gw_order_headings[i]);
    }
    return found;
}

static bool is_decimal(const char *text)
{
    return *text != '\0' && text[strspn(text, "0123456789.,")] == '\0';
}

/* The next column has the question's points, and is headed by the most that can be had. A number
 * too long for a question on a sheet is proof enough without that. */
size_t gw_canvas_question_prefix(const gw_csv_row *header, size_t column)
{
    const char *const heading = gw_csv_cell(header, column);
    const size_t digits = strspn(heading, "0123456789");
    const bool fits = digits > 0 && heading[digits] == ':' &&
                      (digits > 2 || is_decimal(gw_csv_cell(header, column + 1)));
    return fits ? digits + 1 + strspn(heading + digits + 1, " ") : 0;
}

/* Google adds "T [Score]" to a title T, and Microsoft "Points - T", each in the user's language. */
static bool goes_with(const char *heading, const char *title)
{
    const size_t same = gw_begins(heading, title);
    const char *const dash = strstr(heading, " - ");
    return (same > 0 && gw_begins(heading + same, " [") > 0) ||
           (dash != NULL && strcmp(dash + strlen(" - "), title) == 0);
}

static bool goes_with_a_question(const gw_csv_row *header, size_t column)
{
    const char *const heading = header->cells.items[column];
    const char *const aside = strrchr(heading, '[');
    bool found =
        (column > 0 && gw_canvas_question_prefix(header, column - 1) > 0 &&
         gw_canvas_question_prefix(header, column) == 0) ||
        (aside != NULL && gw_heading_is(aside, "|score|feedback|")) ||
        (strstr(heading, " - ") != NULL && begins_with_phrase(heading, 1, "|points|feedback|"));
    for (size_t i = 0; column < COMPARED_MAX && i < column; i++) {
        found |= goes_with(heading, header->cells.items[i]);
    }
    return found;
}

void gw_plain_header(gw_csv_row *out, const gw_csv_row *header)
{
    const bool has_points = has_heading(header, "|n correct|");
    gw_words_clear(&out->cells);
    out->line = header->line;
    for (size_t i = 0; i < header->cells.count; i++) {
        const char *const title = header->cells.items[i] + gw_canvas_question_prefix(header, i);
        const bool is_dropped =
            (has_points && is_decimal(title)) || goes_with_a_question(header, i);
        gw_words_push(&out->cells, title, is_dropped ? 0 : strlen(title));
    }
}
