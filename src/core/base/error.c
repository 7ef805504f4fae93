#include "gammawalk/core/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void gw_error_set(gw_error *error, gw_fault fault, const char *format, ...)
{
    if (error == NULL) {
        return;
    }
    /* The new text is made in a copy, because an argument may be the error's earlier text. */
    gw_error made = {.fault = fault};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.text, sizeof made.text, format, arguments);
    va_end(arguments);
    *error = made;
}

void gw_error_prefix(gw_error *error, const char *format, ...)
{
    if (error == NULL) {
        return;
    }
    char place[sizeof error->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(place, sizeof place, format, arguments);
    va_end(arguments);
    /* Where both do not fit, leave out the place and keep the cause whole. */
    if (strlen(place) + strlen(error->text) < sizeof error->text) {
        gw_error_set(error, error->fault, "%s%s", place, error->text);
    }
}
