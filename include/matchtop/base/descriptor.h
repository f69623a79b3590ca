/* Standard input, output and error, in whatever state they were handed over. */
#ifndef MATCHTOP_BASE_DESCRIPTOR_H
#define MATCHTOP_BASE_DESCRIPTOR_H

#include <stdbool.h>
#include <stddef.h>

#include "matchtop/base/error.h"

/* Takes up the numbers of those that are closed, so that no file gets one. Using them still fails.
 */
void Descriptor_hold_standard(void);
bool Descriptor_is_writable(int descriptor);
/* Of the terminal on standard output; 0 if there is none, or it does not say. */
size_t Descriptor_columns(void);
/* All of it, also if the descriptor does not block. Safe in a signal handler. Sets errno. */
bool Descriptor_write(int descriptor, const void *bytes, size_t size);
/* On standard output, unbuffered; for a terminal, so a failure is passed over. */
void Descriptor_say(const char *bytes);
/* "matchtop: " and a line, on standard error. */
void Descriptor_tell(const char *format, ...) PRINTF_LIKE(1);
/* If standard error is a terminal, drops what is written to it until the result is handed back. */
int Descriptor_mute_terminal(void);
void Descriptor_unmute(int muted);

#endif
