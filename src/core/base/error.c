#include "gammawalk/core/base/error.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void gw_error_set(gw_error *error, gw_fault fault, const char *format, ...)
{
    if (error == NULL) {
        return;
    }
    /* Formatted aside, because an argument may be the error's own earlier text. */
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
    /* The cause matters more than the outermost of many places. */
    if (strlen(place) + strlen(error->text) < sizeof error->text) {
        gw_error_set(error, error->fault, "%s%s", place, error->text);
    }
}
