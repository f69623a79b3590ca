#include "matchtop/ui/terminal/decoder.h"

#include <string.h>

#include "matchtop/base/letters.h"
#include "matchtop/base/number.h"

enum { BELL = 7, CANCEL = 0x18, SUBSTITUTE = 0x1A, C1_OFFSET = 0x40, C1_TERMINATOR = 0x9C };

/* In milliseconds. */
enum {
    BURST = 25, /* bytes closer than this were not typed */
    HOLD = 400, /* the longest that a key is held back in case it is not one */
    SLOW_LINK = 2000,
    STALL = 5000 /* once it is surely a sequence */
};

static bool is_among(uint32_t character, const char *set) {
    return character > 0 && character < 0x80 && strchr(set, (int)character);
}

static bool is_introducer(uint32_t character) {
    return is_among(character, "[O]P_^X");
}

static void give(const Decoder *decoder, Key key) {
    decoder->take(decoder->context, Input_of(key));
}

static void keep(Pending *pending, uint8_t byte) {
    pending->overlong |= pending->length + 1 == sizeof pending->bytes;
    if (!pending->overlong)
        pending->bytes[pending->length++] = (char)byte;
    pending->last = byte;
}

static void begin(Decoder *decoder, DecoderState state, uint8_t byte) {
    decoder->state = state;
    decoder->pending = (Pending){.length = 0};
    keep(&decoder->pending, byte);
}

static void give_pasted(Decoder *decoder, uint32_t character) {
    if (is_among(character, "\t\r\n")) {
        decoder->paste = decoder->paste == PASTE_EMPTY ? PASTE_EMPTY : PASTE_GAP;
        return;
    }
    if (decoder->paste == PASTE_GAP)
        give(decoder, TEXT_INVALID);
    decoder->paste = PASTE_TEXT;
    give(decoder, Text_is_control(character) ? TEXT_INVALID : character);
}

static void give_character(Decoder *decoder, uint32_t character) {
    decoder->state = DECODER_READY;
    if (character >= 0x80 && is_introducer(character - C1_OFFSET)) {
        begin(decoder, DECODER_OPENED, KEYS_ESCAPE);
        keep(&decoder->pending, (uint8_t)(character - C1_OFFSET));
    } else if (decoder->paste != PASTE_NONE) {
        give_pasted(decoder, character);
    } else if (is_among(character, "\r\b")) {
        give(decoder, character == '\r' ? KEYS_ENTER : KEYS_BACKSPACE);
    } else if (character != 0) {
        const Key known = character < ' ' && !is_among(character, "\t\n")
                              ? KeyCodes_find(&decoder->codes, (char[]){(char)character, '\0'})
                              : KEYS_NONE;
        give(decoder, known != KEYS_NONE ? known : character);
    }
}

static void end_paste(Decoder *decoder) {
    decoder->paste = PASTE_NONE;
    give(decoder, KEYS_PASTE_END);
}

static void give_meaning(Decoder *decoder, Input input) {
    const Pending *pending = &decoder->pending;
    decoder->state = DECODER_READY;
    if (pending->gave_escape)
        give(decoder, KEYS_FALSE_ESCAPE);
    if (decoder->paste != PASTE_NONE) {
        if (input.key == KEYS_PASTE_END)
            end_paste(decoder);
        else if (!Input_is_reply(input))
            give_pasted(decoder, TEXT_INVALID);
    } else if (input.key == KEYS_PASTE_START) {
        decoder->paste = PASTE_EMPTY;
        give(decoder, KEYS_PASTE_START);
    } else if (Input_is_reply(input)) {
        /* No reply comes with Alt: the key Esc was pressed just before it. */
        if (pending->with_alt && !pending->gave_escape)
            give(decoder, KEYS_ESCAPE);
        decoder->take(decoder->context, input);
    } else if (input.key != KEYS_NONE && input.key != KEYS_PASTE_END && !pending->with_alt) {
        decoder->take(decoder->context, pending->late ? Input_of(KEYS_SPLIT) : input);
    }
}

static void finish_sequence(Decoder *decoder) {
    const Pending *pending = &decoder->pending;
    const Key known = KeyCodes_find(&decoder->codes, pending->bytes);
    give_meaning(decoder, pending->overlong || known != KEYS_NONE
                              ? Input_of(known)
                              : Sequence_meaning(pending->bytes + 1));
}

static void finish_character(Decoder *decoder) {
    const char *bytes = decoder->pending.bytes;
    if (decoder->pending.with_alt)
        give_meaning(decoder, Input_of(KEYS_NONE));
    else
        give_character(decoder, Text_next(&bytes));
}

static size_t utf8_length(uint8_t first) {
    return first < 0xC2 || first > 0xF4 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
}

static void start(Decoder *decoder, uint8_t byte) {
    if (byte == KEYS_ESCAPE || utf8_length(byte) > 1)
        begin(decoder, byte == KEYS_ESCAPE ? DECODER_ESCAPE : DECODER_CHARACTER, byte);
    else
        give_character(decoder, byte < 0x80 || is_introducer((uint32_t)byte - C1_OFFSET)
                                    ? byte
                                    : TEXT_INVALID);
}

static void in_character(Decoder *decoder, uint8_t byte) {
    Pending *pending = &decoder->pending;
    const bool follows = (byte & 0xC0) == 0x80;
    if (follows)
        keep(pending, byte);
    if (!follows || pending->length == utf8_length((uint8_t)*pending->bytes))
        finish_character(decoder);
    if (!follows)
        start(decoder, byte);
}

/* Some terminals send Alt and an arrow as Esc and the arrow's own sequence. */
static void in_escape(Decoder *decoder, uint8_t byte) {
    Pending *pending = &decoder->pending;
    if (byte == KEYS_ESCAPE) {
        if (pending->with_alt && decoder->paste == PASTE_NONE)
            give(decoder, KEYS_ESCAPE);
        pending->with_alt = !pending->ends_string;
        pending->ends_string = false;
    } else if (utf8_length(byte) > 1) {
        begin(decoder, DECODER_CHARACTER, byte);
        pending->with_alt = true;
    } else if (pending->ends_string && byte == '\\') {
        decoder->state = DECODER_READY;
    } else {
        keep(pending, byte);
        decoder->state = DECODER_OPENED;
        /* The VT52's arrows are Esc and a letter. */
        if (!is_introducer(byte) || KeyCodes_find(&decoder->codes, pending->bytes) != KEYS_NONE)
            finish_sequence(decoder);
    }
}

static void after_escape(Decoder *decoder, uint8_t byte) {
    if (is_introducer(byte) || (decoder->pending.ends_string && byte == '\\'))
        in_escape(decoder, byte);
    else
        start(decoder, byte);
}

static void in_parameters(Decoder *decoder, uint8_t byte) {
    Pending *pending = &decoder->pending;
    decoder->state = DECODER_PARAMETERS;
    if (byte < ' ' || byte > '~') {
        start(decoder, byte);
        return;
    }
    const char *before = pending->bytes + 2;
    const bool ends_rxvt_key = byte == '$' && *before && !before[Text_count_digits(before)];
    keep(pending, byte);
    if (Text_same(pending->bytes, "\033[M") &&
        KeyCodes_find(&decoder->codes, pending->bytes) == KEYS_NONE)
        decoder->state = DECODER_MOUSE;
    else if ((byte >= '@' || ends_rxvt_key) && !Text_same(pending->bytes, "\033[["))
        finish_sequence(decoder);
}

static void in_mouse(Decoder *decoder, uint8_t byte) {
    Pending *pending = &decoder->pending;
    if (byte == KEYS_ESCAPE) {
        start(decoder, byte);
        return;
    }
    keep(pending, byte);
    if (pending->length == 6)
        give_meaning(decoder, Sequence_x10_mouse((const uint8_t *)pending->bytes + 3));
}

static void in_string(Decoder *decoder, uint8_t byte) {
    const uint8_t last = decoder->pending.last;
    const bool terminates = byte == C1_TERMINATOR && (last < 0x80 || last == 0xC2);
    decoder->state = DECODER_STRING;
    if (byte == CANCEL || byte == SUBSTITUTE) {
        start(decoder, byte);
    } else if (byte == BELL || byte == KEYS_ESCAPE || terminates) {
        finish_sequence(decoder);
    } else {
        keep(&decoder->pending, byte);
    }
    if (byte == KEYS_ESCAPE) {
        start(decoder, byte);
        decoder->pending.ends_string = true;
    }
}

static char introducer_of(const Decoder *decoder) {
    return decoder->pending.bytes[1];
}

static void in_opened(Decoder *decoder, uint8_t byte) {
    (is_among((uint8_t)introducer_of(decoder), "[O") ? in_parameters : in_string)(decoder, byte);
}

/* [ and ] are keys too, and may have been pressed after Esc. */
static bool holds_bracket(const Decoder *decoder) {
    return decoder->pending.late && is_among((uint8_t)introducer_of(decoder), "[]");
}

/* Whether a terminal could go on like that. */
static bool is_likely_next(const Decoder *decoder, uint8_t byte) {
    switch (introducer_of(decoder)) {
    case '[':
        return !decoder->pending.late || is_among(byte, "0123456789<=>?ABCDFHIMOZ");
    case 'O':
        return true;
    case ']':
        return Letter_is_digit(byte);
    case 'P':
        return is_among(byte, "01>!");
    default:
        return byte == 'G';
    }
}

static void in_paused(Decoder *decoder, uint8_t byte) {
    if (is_likely_next(decoder, byte)) {
        in_opened(decoder, byte);
    } else if (holds_bracket(decoder) || byte == KEYS_ESCAPE) {
        if (holds_bracket(decoder))
            give_character(decoder, (uint8_t)introducer_of(decoder));
        start(decoder, byte);
    } else {
        keep(&decoder->pending, byte);
        decoder->state = DECODER_DOUBTFUL;
    }
}

void Decoder_feed(Decoder *decoder, uint8_t byte) {
    static void (*const STEPS[])(Decoder *, uint8_t) = {
        [DECODER_READY] = start,        [DECODER_CHARACTER] = in_character,
        [DECODER_ESCAPE] = in_escape,   [DECODER_AFTER_ESCAPE] = after_escape,
        [DECODER_OPENED] = in_opened,   [DECODER_PAUSED] = in_paused,
        [DECODER_DOUBTFUL] = in_string, [DECODER_PARAMETERS] = in_parameters,
        [DECODER_MOUSE] = in_mouse,     [DECODER_STRING] = in_string,
    };
    if (byte != 0 && byte == decoder->interrupt)
        give(decoder, KEYS_INTERRUPT);
    else
        STEPS[decoder->state](decoder, byte);
}

int Decoder_patience(const Decoder *decoder) {
    switch (decoder->state) {
    case DECODER_READY:
        return DECODER_NO_HURRY;
    case DECODER_ESCAPE:
        return Number_max(decoder->escape_milliseconds, decoder->paste == PASTE_NONE ? 0 : HOLD);
    case DECODER_OPENED:
        return BURST;
    case DECODER_PAUSED:
        return holds_bracket(decoder) ? HOLD : Number_max(SLOW_LINK, decoder->escape_milliseconds);
    case DECODER_DOUBTFUL:
        return HOLD;
    case DECODER_AFTER_ESCAPE:
        return SLOW_LINK;
    default:
        return STALL;
    }
}

/* A paste has no time limit, since it may stall; if its end is lost, Esc ends it. */
static void take_escape_alone(Decoder *decoder) {
    Pending *pending = &decoder->pending;
    pending->gave_escape = decoder->paste == PASTE_NONE && !pending->ends_string;
    if (pending->gave_escape)
        for (int presses = 1 + pending->with_alt; presses > 0; presses--)
            give(decoder, KEYS_ESCAPE);
    else if (!pending->ends_string)
        end_paste(decoder);
    pending->late = true;
    decoder->state = DECODER_AFTER_ESCAPE;
}

void Decoder_time_out(Decoder *decoder) {
    const DecoderState state = decoder->state;
    decoder->state = state == DECODER_OPENED ? DECODER_PAUSED : DECODER_READY;
    if (state == DECODER_ESCAPE)
        take_escape_alone(decoder);
    else if (state == DECODER_CHARACTER)
        finish_character(decoder);
    else if (state == DECODER_PAUSED && holds_bracket(decoder))
        give_character(decoder, (uint8_t)introducer_of(decoder));
    else if (state == DECODER_DOUBTFUL)
        start(decoder, decoder->pending.last);
}
