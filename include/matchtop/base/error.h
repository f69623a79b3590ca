/* A failure as one line for the user. The setters return false, so `return Error_input(...)` works.
 */
#ifndef MATCHTOP_BASE_ERROR_H
#define MATCHTOP_BASE_ERROR_H

#include <stdbool.h>
#include <stddef.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

typedef enum { STATUS_DONE = 0, STATUS_FAILED = 1, STATUS_BAD_INPUT = 2 } Status;

typedef struct {
    Status status;
    char text[1024];
} Error;

void Error_set(Error *error, Status status, const char *format, ...) PRINTF_LIKE(3);
void Error_add_prefix(Error *error, const char *format, ...) PRINTF_LIKE(2);

static inline bool Error_raised(void) {
    return false;
}

/* Macros, so that static analysis sees the false. */
#define Error_input(error, ...) (Error_set(error, STATUS_BAD_INPUT, __VA_ARGS__), Error_raised())
#define Error_failure(error, ...) (Error_set(error, STATUS_FAILED, __VA_ARGS__), Error_raised())
#define Error_prefix(error, ...) (Error_add_prefix(error, __VA_ARGS__), Error_raised())

/* Puts "FILE:LINE: " before the text, or "FILE: " for line 0. */
static inline bool Error_locate(Error *error, const char *file, size_t line) {
    return line ? Error_prefix(error, "%.400s:%zu: ", file, line)
                : Error_prefix(error, "%.400s: ", file);
}

#endif
