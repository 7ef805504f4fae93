/* The same text as a class list, as a key, and as the answers to a fixed worksheet. A class that is
 * accepted must come back whole from its table of blanks, and a key must read the same again. */
#include "reader.h"

#include "gammawalk/explore/homework/scores.h"
#include "gammawalk/text/read/csv.h"

static const char KEY[] =
    "student,question,answer,kind,order,given,format,id,email\n"
    "Ann,1,,greedy,4,double: 5 10 4 8 15 14 12 7,gammawalk 2,id 1004,ann@example.edu\n"
    "Ann,2,,pair,4,join 9: 5 10 11 9 13 / 4 7 1 2 / 3 6 12 8 15 14,gammawalk 2,id "
    "1004,ann@example.edu\n"
    "Ann,3,,trees,4,psi: 5 10 11 9 13 / 2 4 7 1 / 14 3 6 12 8 15,gammawalk 2,id "
    "1004,ann@example.edu\n"
    "Ann,4,,generator,4,labels: 7 14 3 9 2 4 8 15 1 13 5 10 11 6 12,gammawalk 2,id "
    "1004,ann@example.edu\n"
    "Ann,5,,minpoly,4,series: 7 1 13 5 10 11 6 3 9 2 4 8 15 14 12,gammawalk 2,id "
    "1004,ann@example.edu\n";

static bool read_key_text(gw_worksheet *out, const gw_buffer *text)
{
    gw_source source = {0};
    const bool ok = gw_source_from_bytes(&source, "key", text->data, text->length, NULL) &&
                    gw_worksheet_read_key(out, &source, NULL, NULL);
    gw_source_clear(&source);
    return ok;
}

static void require_safe_lines(const gw_words *lines)
{
    for (size_t i = 0; i < lines->count; i++) {
        require_safe(lines->items[i], strlen(lines->items[i]));
    }
}

static bool try_as_answers(trial *run)
{
    gw_worksheet worksheet = {0};
    gw_scores scores = {0};
    gw_buffer text = {0};
    gw_put(&text, KEY);
    REQUIRE(read_key_text(&worksheet, &text));
    const gw_marking_options options = {.attempt = (gw_attempt_rule)(run->source.length % 4),
                                        .answers =
                                            run->source.length % 7 == 0 ? "2,Q2,4,5,6" : NULL};
    const bool accepted =
        gw_scores_read(&scores, &worksheet, &run->source, &options, NULL, &run->error);
    if (accepted) {
        require_safe_lines(&scores.problems);
        require_safe_lines(&scores.notes);
        require_safe(scores.columns.data, scores.columns.length);
        gw_scores_write_csv(&text, &scores);
        gw_scores_write_gradebook(&text, &scores, GW_GRADEBOOK_MOODLE, "Week", &text, NULL);
        gw_scores_write_gradebook(&text, &scores, GW_GRADEBOOK_CANVAS, "Week", &text, NULL);
    }
    gw_scores_clear(&scores);
    gw_worksheet_clear(&worksheet);
    gw_buffer_clear(&text);
    return accepted;
}

static void try_as_key(const gw_source *source)
{
    gw_worksheet worksheet = {0};
    gw_worksheet again = {0};
    gw_buffer text = {0};
    if (gw_worksheet_read_key(&worksheet, source, NULL, NULL)) {
        gw_worksheet_write_key(&text, &worksheet);
        REQUIRE(read_key_text(&again, &text));
        REQUIRE(again.questions == worksheet.questions);
    }
    gw_worksheet_clear(&worksheet);
    gw_worksheet_clear(&again);
    gw_buffer_clear(&text);
}

static void try_as_class(trial *run)
{
    gw_worksheet worksheet = {.questions = 1};
    gw_source blanks = {0};
    gw_csv table = {0};
    if (gw_read_class(&worksheet.students, &run->source, &run->notes, NULL)) {
        gw_worksheet_write_blanks(&run->plain, &worksheet);
        gw_source_from_text(&blanks, gw_buffer_text(&run->plain));
        REQUIRE(gw_read_csv(&table, &blanks, NULL, NULL));
        REQUIRE(table.count == worksheet.students.count + 1);
    }
    gw_csv_clear(&table);
    gw_source_clear(&blanks);
    gw_worksheet_clear(&worksheet);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run;
    if (!begin_trial(&run, data, size)) {
        return end_trial(&run, false);
    }
    try_as_class(&run);
    try_as_key(&run.source);
    return end_trial(&run, try_as_answers(&run));
}
