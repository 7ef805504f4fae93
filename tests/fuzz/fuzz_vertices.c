#include "reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run;
    gw_vertices walk = {0};
    gw_vertices again = {0};
    const bool accepted =
        begin_trial(&run, data, size) && gw_read_vertices(&walk, &run.source, &run.how, &run.error);
    if (accepted) {
        for (size_t i = 0; i < walk.count; i++) {
            gw_put(&run.plain, i > 0 ? " -> " : "");
            gw_put_number(&run.plain, walk.items[i]);
        }
        read_again(&run);
        REQUIRE(gw_read_vertices(&again, &run.source, &run.how, NULL));
        REQUIRE(walk.count > 0 && same_vertices(&walk, &again));
    }
    gw_numbers_clear(&walk);
    gw_numbers_clear(&again);
    return end_trial(&run, accepted);
}
