#include "reader.h"

enum { LONGEST_TO_REWRITE = 1 << 12 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run;
    gw_poly p = {0};
    gw_poly again = {0};
    const bool accepted =
        begin_trial(&run, data, size) && gw_read_poly(&p, &run.source, &run.how, &run.error);
    REQUIRE(!accepted || p.length == 0 ||
            (gw_bits_get(&p, p.length - 1) && p.length <= GW_DEGREE_MAX + 1));
    if (accepted && p.length <= LONGEST_TO_REWRITE) {
        gw_write_poly(&run.plain, &p, (gw_poly_style)(size % 4));
        read_again(&run);
        REQUIRE(gw_read_poly(&again, &run.source, &run.how, NULL) && gw_bits_equal(&p, &again));
    }
    gw_bits_clear(&p);
    gw_bits_clear(&again);
    return end_trial(&run, accepted);
}
