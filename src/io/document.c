#include "matchtop/io/document.h"

#include <stdlib.h>
#include <string.h>

#include "matchtop/base/text.h"

bool Document_fail(Document *document, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const Sentence cause = Sentence_of_list(format, arguments);
    va_end(arguments);
    if (!document->failed) {
        Error_set(document->error, STATUS_BAD_INPUT, "%s", cause.text);
        Error_locate(document->error, document->name, document->line);
    }
    document->failed = true;
    return false;
}

/* An escaped NUL would cut the text short, and so make different ids alike. */
static const char *set_text(Buffer *buffer, const char *text, size_t size) {
    char *copy = Buffer_set(buffer, text, size);
    for (size_t at = 0; at < size; at++)
        if (!copy[at])
            copy[at] = '\1';
    return copy;
}

void Document_set_key(Document *document, const char *key, size_t size) {
    set_text(&document->key, key, size);
    document->has_key = true;
    document->unanswered = 0;
}

bool Document_emit(Document *document, NodeKind kind, const char *text, size_t size) {
    if (document->failed)
        return false;
    document->depth -= kind == NODE_END;
    const Node node = {kind, document->depth, document->has_key ? document->key.bytes : NULL,
                       set_text(&document->text, text, size), document->line};
    document->has_key = false;
    document->unanswered = 0;
    document->depth += kind == NODE_MAP || kind == NODE_LIST;
    if (document->depth > document->most_depth)
        return Document_fail(document, "it is nested deeper than the limit of %d levels",
                             document->most_depth);
    document->failed = !document->taker.take(document->taker.context, &node, document->error);
    return !document->failed;
}

const char *Document_next_piece(Document *document, TextStream *text, size_t *size) {
    enum { LEAST = 1 << 16, MOST = TEXT_STREAM_MOST_PIECE / 4 };
    if (document->unanswered > TEXT_STREAM_MOST_PIECE)
        Document_fail(document, "a value is over the limit of %u MB", TEXT_STREAM_MOST_PIECE >> 20);
    if (document->failed)
        return NULL;
    if (*size == 0)
        *size = document->unanswered < LEAST  ? LEAST
                : document->unanswered < MOST ? document->unanswered
                                              : MOST;
    const char *piece = TextStream_piece(text, size);
    document->unanswered += *size;
    return *size ? piece : NULL;
}

bool Document_finish(Document *document) {
    free(document->key.bytes);
    free(document->text.bytes);
    return !document->failed;
}
