#include "matchtop/base/error.h"

#include <stdarg.h>
#include <stdio.h>

#include "matchtop/base/text.h"

void Error_set(Error *error, Status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->text, sizeof error->text, format, arguments);
    va_end(arguments);
    Text_make_printable(error->text);
    error->status = status;
}

void Error_add_prefix(Error *error, const char *format, ...) {
    const Error cause = *error;
    char prefix[sizeof error->text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(prefix, sizeof prefix, format, arguments);
    va_end(arguments);
    Error_set(error, cause.status, "%s%s", prefix, cause.text);
}
