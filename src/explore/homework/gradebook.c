/* The scores as the gradebooks of Moodle and Canvas import them. */
#include "gammawalk/explore/homework/scores.h"

#include "cells.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

typedef struct {
    gw_field field;
    const char *heading;
} id_column;

/* Moodle finds a student by any one of these, which the teacher chooses, but not by a name. */
static const id_column MOODLE_IDS[] = {
    {GW_FIELD_ID, "ID number"}, {GW_FIELD_EMAIL, "Email address"}, {GW_FIELD_LOGIN, "Username"}};

/* Canvas needs these first, in this order, and takes any further column for an assignment. */
static const id_column CANVAS_IDS[] = {{GW_FIELD_NAME, "Student"},
                                       {GW_FIELD_CANVAS_ID, "ID"},
                                       {GW_FIELD_ID, "SIS User ID"},
                                       {GW_FIELD_LOGIN, "SIS Login ID"},
                                       {GW_FIELD_SECTION, "Section"}};

/* Both systems take a blank for no grade. */
static void put_grade(gw_buffer *out, const gw_scores *scores, size_t student, gw_buffer *notes)
{
    if (gw_scores_count(scores, student, GW_ANSWER_UNMARKED) == 0) {
        gw_put_number(out, gw_scores_count(scores, student, GW_ANSWER_RIGHT));
    } else {
        gw_putf(notes, "'%s' gets no grade yet, because an answer is not marked.\n",
                gw_excerpt_of(gw_class_name(&scores->students, student)).text);
    }
}

static void write_canvas(gw_buffer *out, const gw_scores *scores, const char *assignment,
                         gw_buffer *notes)
{
    const gw_class *const students = &scores->students;
    size_t by_name = 0;
    gw_cells_begin(out, students);
    for (size_t i = 0; i < GW_COUNT(CANVAS_IDS); i++) {
        gw_putf(out, "%s,", CANVAS_IDS[i].heading);
    }
    gw_put_shown_cell(out, assignment);
    gw_put(out, "\nPoints Possible");
    gw_put_repeated(out, ",", GW_COUNT(CANVAS_IDS));
    gw_putf(out, "%zu\n", scores->worksheet->questions);
    for (size_t student = 0; student < students->count; student++) {
        bool has_id = false;
        for (size_t i = 0; i < GW_COUNT(CANVAS_IDS); i++) {
            const gw_field field = CANVAS_IDS[i].field;
            const char *text = gw_class_field(students, student, field);
            if (field == GW_FIELD_LOGIN && *text == '\0') { /* a login is often the email */
                text = gw_class_field(students, student, GW_FIELD_EMAIL);
            }
            has_id |= field < GW_FIELD_NAME && *text != '\0';
            gw_put_shown_cell(out, text);
            gw_put_char(out, ',');
        }
        by_name += !has_id;
        put_grade(out, scores, student, notes);
        gw_put_char(out, '\n');
    }
    if (by_name > 0) {
        gw_put(notes, "No ID is known for ");
        gw_put_counted(notes, by_name, "student");
        gw_put(notes, ", whom Canvas will find only if it spells the name in the same way.\n");
    }
}

/* The column that most students have. Among equals it is one from the class list, since the table
 * of answers may hold what the students typed themselves. */
static const id_column *best_moodle_id(const gw_scores *scores)
{
    const id_column *best = NULL;
    size_t most = 0;
    for (size_t i = 0; i < GW_COUNT(MOODLE_IDS); i++) {
        const size_t worth = gw_class_count_with(&scores->students, MOODLE_IDS[i].field) +
                             gw_class_count_with(&scores->worksheet->students, MOODLE_IDS[i].field);
        best = worth > most ? &MOODLE_IDS[i] : best;
        most = GW_MAX(most, worth);
    }
    return best;
}

static void put_moodle_row(gw_buffer *out, const gw_scores *scores, size_t student,
                           gw_buffer *notes)
{
    const gw_class *const students = &scores->students;
    gw_buffer feedback = {0};
    gw_put_shown_cell(out, gw_class_name(students, student));
    for (size_t i = 0; i < GW_COUNT(MOODLE_IDS); i++) {
        if (gw_class_count_with(students, MOODLE_IDS[i].field) > 0) {
            gw_put_char(out, ',');
            gw_put_shown_cell(out, gw_class_field(students, student, MOODLE_IDS[i].field));
        }
    }
    gw_put_char(out, ',');
    put_grade(out, scores, student, notes);
    gw_put_char(out, ',');
    gw_scores_write_slips(&feedback, scores, student);
    gw_put_text_cell(out, gw_buffer_text(&feedback));
    gw_put_char(out, '\n');
    gw_buffer_clear(&feedback);
}

/* One student whom Moodle cannot find stops the whole import, so such a student is left out. */
static bool write_moodle(gw_buffer *out, const gw_scores *scores, const char *assignment,
                         gw_buffer *notes, gw_error *error)
{
    const gw_class *const students = &scores->students;
    const id_column *const id = best_moodle_id(scores);
    if (id == NULL) {
        return GW_REFUSE(error,
                         "Moodle finds a student by ID number, email or username, and "
                         "neither the key nor the answers have any: add such a column to the "
                         "answers, or to the class list of 'worksheet'");
    }
    gw_cells_begin(out, students);
    gw_put(out, "Student,");
    for (size_t i = 0; i < GW_COUNT(MOODLE_IDS); i++) {
        if (gw_class_count_with(students, MOODLE_IDS[i].field) > 0) {
            gw_putf(out, "%s,", MOODLE_IDS[i].heading);
        }
    }
    gw_put_shown_cell(out, assignment);
    gw_put(out, ",Feedback\n");
    gw_putf(notes,
            "In Moodle's import, identify the students by '%s'. The grades are out of %zu.\n",
            id->heading, scores->worksheet->questions);
    for (size_t student = 0; student < students->count; student++) {
        if (*gw_class_field(students, student, id->field) != '\0') {
            put_moodle_row(out, scores, student, notes);
        } else {
            gw_putf(notes, "'%s' has no %s, and is left out: enter their grade, %zu, by hand.\n",
                    gw_excerpt_of(gw_class_name(students, student)).text, id->heading,
                    gw_scores_count(scores, student, GW_ANSWER_RIGHT));
        }
    }
    return true;
}

bool gw_scores_write_gradebook(gw_buffer *out, const gw_scores *scores, gw_gradebook system,
                               const char *assignment, gw_buffer *notes, gw_error *error)
{
    if (system == GW_GRADEBOOK_MOODLE) {
        return write_moodle(out, scores, assignment, notes, error);
    }
    write_canvas(out, scores, assignment, notes);
    return true;
}
