#include "reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run;
    gw_bits bits = {0};
    gw_bits again = {0};
    const bool accepted =
        begin_trial(&run, data, size) && gw_read_bits(&bits, &run.source, &run.how, &run.error);
    if (accepted) {
        gw_write_bits(&run.plain, &bits);
        read_again(&run);
        REQUIRE(gw_read_bits(&again, &run.source, &run.how, NULL));
        REQUIRE(bits.length > 0 && gw_bits_equal(&bits, &again));
    }
    gw_bits_clear(&bits);
    gw_bits_clear(&again);
    return end_trial(&run, accepted);
}
