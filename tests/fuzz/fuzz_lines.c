/* Lines come in order, each with its bits or a message that is safe to show. */
#include "reader.h"

static bool take_line(void *data, const gw_bit_line *line)
{
    size_t *const last = data;
    REQUIRE(line->number > *last);
    REQUIRE(line->bits != NULL ? line->bits->length > 0 : line->fault[0] != '\0');
    if (line->bits == NULL) {
        require_safe(line->fault, strlen(line->fault));
    }
    *last = line->number;
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run;
    size_t last = 0;
    const bool accepted = begin_trial(&run, data, size) &&
                          gw_read_lines(take_line, &last, &run.source, &run.how, &run.error);
    REQUIRE(!accepted || last > 0);
    return end_trial(&run, accepted);
}
