#include "gammawalk/text/buffer.h"

#include "gammawalk/core/base/memory.h"

#include <errno.h>
#include <string.h>

enum { HAND_OVER_AT = 1 << 16 };

static void note_failure(gw_buffer *out)
{
    out->failure = errno != 0 ? errno : EIO;
}

static void hand_bytes_to_stream(gw_buffer *out)
{
    for (size_t at = 0; at < out->length && out->failure == 0; at += HAND_OVER_AT) {
        const size_t count = GW_MIN(out->length - at, HAND_OVER_AT);
        if (count == HAND_OVER_AT && out->interrupted != NULL && out->interrupted()) {
            out->failure = ECANCELED;
        } else if (out->write != NULL && !out->verbatim
                       ? !out->write(out->stream, out->data + at, count)
                       : fwrite(out->data + at, 1, count, out->stream) != count) {
            note_failure(out);
        } else {
            out->mid_line = out->data[at + count - 1] != '\n';
        }
    }
    gw_buffer_reset(out);
}

/* Where the next `count` bytes go, or NULL if they are to be dropped. */
static char *room(gw_buffer *out, size_t count)
{
    if (out->stream != NULL && out->length >= HAND_OVER_AT) {
        hand_bytes_to_stream(out);
    }
    if (out->failure == 0 && out->limit != 0 && out->length + count > out->limit) {
        out->failure = EFBIG;
    }
    if (out->failure != 0) {
        return NULL;
    }
    out->data = gw_reserve(out->data, &out->capacity, out->length + count + 1, 1);
    char *const place = out->data + out->length;
    out->length += count;
    out->data[out->length] = '\0';
    return place;
}

void gw_put_bytes(gw_buffer *out, const char *bytes, size_t count)
{
    char *const place = count > 0 ? room(out, count) : NULL;
    if (place != NULL) {
        memcpy(place, bytes, count);
    }
}

void gw_put(gw_buffer *out, const char *text)
{
    gw_put_bytes(out, text, strlen(text));
}

void gw_put_char(gw_buffer *out, char c)
{
    gw_put_bytes(out, &c, 1);
}

void gw_put_number(gw_buffer *out, uint64_t number)
{
    char digits[20];
    size_t at = sizeof digits;
    do {
        digits[--at] = (char)('0' + number % 10);
        number /= 10;
    } while (number != 0);
    gw_put_bytes(out, digits + at, sizeof digits - at);
}

void gw_put_repeated(gw_buffer *out, const char *text, size_t times)
{
    const size_t length = strlen(text);
    char *const place = length * times > 0 ? room(out, length * times) : NULL;
    for (size_t i = 0; place != NULL && i < length * times; i++) {
        place[i] = text[length == 1 ? 0 : i % length];
    }
}

void gw_vputf(gw_buffer *out, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    const int32_t count = vsnprintf(NULL, 0, format, arguments);
    char *const place = count > 0 ? room(out, (size_t)count) : NULL;
    if (place != NULL) {
        vsnprintf(place, (size_t)count + 1, format, again);
    }
    va_end(again);
}

void gw_putf(gw_buffer *out, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    gw_vputf(out, format, arguments);
    va_end(arguments);
}

void gw_put_counted(gw_buffer *out, uint64_t count, const char *noun)
{
    gw_put_number(out, count);
    gw_putf(out, " %s%s", noun, count == 1 ? "" : "s");
}

const char *gw_buffer_text(const gw_buffer *buffer)
{
    return buffer->length > 0 ? buffer->data : "";
}

void gw_buffer_reset(gw_buffer *buffer)
{
    buffer->length = 0;
}

bool gw_buffer_flush(gw_buffer *buffer)
{
    if (buffer->stream != NULL && buffer->failure == 0) {
        hand_bytes_to_stream(buffer);
        if (buffer->failure == 0 && fflush(buffer->stream) != 0) {
            note_failure(buffer);
        }
    }
    return buffer->failure == 0;
}

void gw_buffer_clear(gw_buffer *buffer)
{
    gw_free(buffer->data);
    *buffer = (gw_buffer){0};
}
