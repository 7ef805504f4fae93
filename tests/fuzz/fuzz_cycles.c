#include "reader.h"

/* Each cycle is closed by its first vertex, which the reader drops again. */
static void write_cycles(gw_buffer *out, const gw_cycle_list *cycles)
{
    size_t at = 0;
    for (size_t i = 0; i < cycles->lengths.count; i++) {
        const size_t length = cycles->lengths.items[i];
        REQUIRE(length > 0 && at + length <= cycles->vertices.count);
        for (size_t k = 0; k <= length; k++) {
            gw_put(out, k == 0 ? "(" : ", ");
            gw_put_number(out, cycles->vertices.items[at + k % length]);
        }
        gw_put(out, ")");
        at += length;
    }
    REQUIRE(at > 0 && at == cycles->vertices.count);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run;
    gw_cycle_list cycles = {0};
    gw_cycle_list again = {0};
    const bool accepted =
        begin_trial(&run, data, size) && gw_read_cycles(&cycles, &run.source, &run.how, &run.error);
    if (accepted) {
        write_cycles(&run.plain, &cycles);
        read_again(&run);
        REQUIRE(gw_read_cycles(&again, &run.source, &run.how, NULL));
        REQUIRE(same_vertices(&cycles.vertices, &again.vertices));
        REQUIRE(same_vertices(&cycles.lengths, &again.lengths));
    }
    gw_cycle_list_clear(&cycles);
    gw_cycle_list_clear(&again);
    return end_trial(&run, accepted);
}
