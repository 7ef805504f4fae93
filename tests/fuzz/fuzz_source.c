/* Decoding gives valid UTF-8 without a NUL, and escaping leaves nothing to escape. */
#include "reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    trial run = {0};
    gw_put_escaped(&run.plain, (const char *)data, size);
    require_safe(gw_buffer_text(&run.plain), run.plain.length);

    gw_buffer_reset(&run.plain);
    gw_put_bytes(&run.plain, (const char *)data, size);
    const char *const name = gw_buffer_text(&run.plain);
    const gw_excerpt excerpt = gw_excerpt_of(name);
    require_safe(excerpt.text, strlen(excerpt.text));

    const bool accepted =
        gw_source_from_bytes(&run.source, name, (const char *)data, size, &run.error);
    REQUIRE(!accepted || (run.source.length > 0 && strlen(run.source.text) == run.source.length));
    for (size_t at = 0, step = 0; accepted && at < run.source.length; at += step) {
        uint32_t code = 0;
        step = gw_utf8_decode(&code, run.source.text + at, run.source.length - at);
        REQUIRE(step > 0);
    }
    return end_trial(&run, accepted);
}
