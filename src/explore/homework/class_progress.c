#include "gammawalk/explore/homework/class_progress.h"

#include "cells.h"
#include "gammawalk/core/base/memory.h"
#include "gammawalk/text/escape.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

/* A course system puts each student's upload in a folder of its own, within the download's. */
enum { FOLDER_DEPTH_MAX = 2 };

static bool add_file(gw_class_progress *table, const char *path, const gw_job *job, gw_error *error)
{
    gw_source source = {0};
    gw_progress_summary summary = {0};
    gw_error why = {0};
    if (gw_source_from_file(&source, path, job, &why) &&
        gw_progress_read_summary(&summary, &source, &why)) {
        table->items = gw_reserve(table->items, &table->capacity, table->count + 1, sizeof summary);
        table->items[table->count++] = summary;
    } else {
        gw_words_push(&table->problems, why.text, strlen(why.text));
        gw_progress_summary_clear(&summary);
    }
    gw_source_clear(&source);
    return why.fault != GW_STOPPED || GW_FAIL(error, GW_STOPPED, "%s", why.text);
}

static int is_shown(const struct dirent *entry)
{
    return entry->d_name[0] != '.';
}

static bool add_path(gw_class_progress *table, const char *path, size_t depth, const gw_job *job,
                     gw_error *error)
{
    struct dirent **entries = NULL;
    const int count = depth <= FOLDER_DEPTH_MAX ? scandir(path, &entries, is_shown, alphasort) : -1;
    bool ok = count >= 0 || add_file(table, path, job, error);
    for (int i = 0; i < count; i++) {
        gw_buffer inner = {0};
        gw_putf(&inner, "%s/%s", path, entries[i]->d_name);
        ok = ok && add_path(table, inner.data, depth + 1, job, error);
        gw_buffer_clear(&inner);
        free(entries[i]);
    }
    free((void *)entries);
    return ok;
}

bool gw_class_progress_add(gw_class_progress *table, const char *path, const gw_job *job,
                           gw_error *error)
{
    return add_path(table, path, 0, job, error);
}

void gw_class_progress_clear(gw_class_progress *table)
{
    for (size_t i = 0; i < table->count; i++) {
        gw_progress_summary_clear(&table->items[i]);
    }
    gw_free(table->items);
    gw_words_clear(&table->problems);
    *table = (gw_class_progress){0};
}

static void put_keys(gw_json *json, const gw_class_progress *table)
{
    gw_json_open_array(json);
    for (const gw_progress_summary *row = table->items; row < table->items + table->count; row++) {
        gw_json_open_object(json);
        gw_json_put_text(json, "student", row->student);
        gw_json_put_text(json, "date", row->date);
        gw_json_put_number(json, "lessons_done", row->lessons_done);
        gw_json_put_number(json, "tasks_done", row->tasks_done);
        gw_json_put_number(json, "exercises", row->exercises);
        gw_json_put_number(json, "exercises_right", row->exercises_right);
        gw_json_close_object(json);
    }
    gw_json_close_array(json);
}

/* The name comes last, so that a long one disturbs no column. */
static void put_text(gw_buffer *out, const gw_class_progress *table)
{
    gw_put(out, "lessons  tasks  exercises  right  saved on    student\n");
    for (const gw_progress_summary *row = table->items; row < table->items + table->count; row++) {
        gw_putf(out, "%7u  %5u  %9u  %5u  %-10s  ", row->lessons_done, row->tasks_done,
                row->exercises, row->exercises_right, gw_excerpt_of(row->date).text);
        gw_put_escaped(out, row->student, strlen(row->student));
        gw_put_char(out, '\n');
    }
}

void gw_report_class_progress(gw_report *report, const gw_class_progress *table)
{
    if (report->json != NULL && gw_json_key(report->json, "students")) {
        put_keys(report->json, table);
    } else if (report->json == NULL && report->text) {
        put_text(report->out, table);
    }
}

void gw_class_progress_write_csv(gw_buffer *out, const gw_class_progress *table)
{
    gw_class students = {0};
    for (size_t i = 0; i < table->count; i++) {
        gw_class_add(&students, table->items[i].student);
    }
    gw_cells_begin(out, &students);
    gw_class_clear(&students);
    gw_put(out, "student,lessons_done,tasks_done,exercises,exercises_right,date\n");
    for (const gw_progress_summary *row = table->items; row < table->items + table->count; row++) {
        gw_put_shown_cell(out, row->student);
        gw_putf(out, ",%u,%u,%u,%u,", row->lessons_done, row->tasks_done, row->exercises,
                row->exercises_right);
        gw_put_shown_cell(out, row->date);
        gw_put_char(out, '\n');
    }
}
