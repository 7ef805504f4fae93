/* The sum of two sequences, written under them. */
#include "gammawalk/explore/working/calculator.h"

#include "gammawalk/core/base/memory.h"

/* A sum that is wider than the terminal comes in blocks, so that its columns stay aligned. */
static void write_sum(gw_report *report, const gw_bits *first, const gw_bits *second,
                      const gw_bits *sum)
{
    enum { MARGIN = 8, GROUP = 8 };
    const size_t room = GW_MAX(report->output.width, (size_t)MARGIN + GROUP) - MARGIN;
    const size_t block = report->output.width == 0 ? sum->length : room - room % GROUP;
    for (size_t from = 0; from < sum->length; from += block) {
        const size_t count = GW_MIN(block, sum->length - from);
        gw_entries rows = gw_report_new_entries(report);
        gw_write_bit_range(gw_entries_add(&rows, "first", GW_ENTRY_LABELS), first, from, count);
        gw_write_bit_range(gw_entries_add(&rows, "second", GW_ENTRY_LABELS), second, from, count);
        gw_write_bit_range(gw_entries_add(&rows, "xor", GW_ENTRY_LABELS), sum, from, count);
        gw_put(report->out, from > 0 ? "\n" : "");
        gw_report_entries(report, &rows);
    }
}

void gw_report_xor(gw_report *report, const gw_bits *first, const gw_bits *second)
{
    gw_bits sum = {0};
    gw_bits_xor(&sum, first, second);
    if (first->length != second->length) {
        gw_putf(&report->warnings, "The lengths differ (%zu and %zu), so the sum stops after ",
                first->length, second->length);
        gw_put_counted(&report->warnings, sum.length, "bit");
        gw_put(&report->warnings, ", counted from the left.\n");
    }
    if (report->json != NULL) {
        gw_json_put_bits(report->json, "bits", &sum);
    } else if (report->text) {
        write_sum(report, first, second, &sum);
    }
    gw_bits_clear(&sum);
}
