/* A terminal's bytes as keys, clicks, pastes and replies. It has no terminal and no clock: it says
 * how long it would wait for the next byte, and is told when that time has passed. */
#ifndef MATCHTOP_UI_TERMINAL_DECODER_H
#define MATCHTOP_UI_TERMINAL_DECODER_H

#include "matchtop/ui/terminal/sequence.h"

#define DECODER_NO_HURRY (-1)

typedef enum {
    DECODER_READY,
    DECODER_CHARACTER, /* part of its UTF-8 has come */
    DECODER_ESCAPE,
    DECODER_AFTER_ESCAPE, /* it was taken for the key, but the rest of a sequence may yet come */
    DECODER_OPENED,       /* Esc and an introducer such as [ */
    DECODER_PAUSED,       /* the same and then silence, so perhaps Alt and a key */
    DECODER_DOUBTFUL,     /* and then one byte, which is a key if it stays alone */
    DECODER_PARAMETERS,
    DECODER_MOUSE,
    DECODER_STRING
} DecoderState;

/* What is known of the character or the sequence under way. */
typedef struct {
    char bytes[128]; /* the device attributes can be long */
    size_t length;
    bool overlong;
    bool with_alt;
    bool late; /* silence came after its Esc */
    bool gave_escape;
    bool ends_string; /* its Esc came within one */
    uint8_t last;
} Pending;

/* Set the first five; the rest starts zeroed. */
typedef struct {
    int escape_milliseconds;
    KeyCodes codes;
    uint8_t interrupt; /* the byte of Ctrl-C, which nothing swallows; 0 for none */
    void (*take)(void *context, Input input);
    void *context;

    DecoderState state;
    Pending pending;
    enum { PASTE_NONE, PASTE_EMPTY, PASTE_TEXT, PASTE_GAP } paste;
} Decoder;

/* Between KEYS_PASTE_START and KEYS_PASTE_END come only characters. Tabs and line breaks at the
 * ends of a paste are dropped; those within it, and all that is not text, are TEXT_INVALID. */
void Decoder_feed(Decoder *decoder, uint8_t byte);
/* In milliseconds from the last byte or timeout, or DECODER_NO_HURRY. */
int Decoder_patience(const Decoder *decoder);
void Decoder_time_out(Decoder *decoder);

#endif
