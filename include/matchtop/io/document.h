/* JSON, YAML and XML as a stream of nodes, so that memory does not follow a file's size. */
#ifndef MATCHTOP_IO_DOCUMENT_H
#define MATCHTOP_IO_DOCUMENT_H

#include "matchtop/io/text_stream.h"

#define DOCUMENT_MOST_JSON_DEPTH 2048
#define DOCUMENT_MOST_DEPTH 64

typedef enum {
    NODE_MAP,
    NODE_LIST,
    NODE_END, /* of either */
    NODE_TEXT,
    NODE_NUMBER,
    NODE_NULL,
    NODE_ALIAS, /* YAML's, which is never expanded */
} NodeKind;

/* true and false come as text. An XML element is a map: its attributes come first, as text, and its
 * end has its name and the text since the last tag. Names lose their namespace's prefix. */
typedef struct {
    NodeKind kind;
    int depth;       /* 0 for the root and its end */
    const char *key; /* NULL in a list, and at the end of one or of a map */
    const char *text;
    size_t line;
} Node;

typedef struct {
    /* Returns false, with a whole error, to stop. */
    bool (*take)(void *context, const Node *node, Error *error);
    void *context;
} NodeTaker;

typedef bool DocumentReader(const char *name, TextStream *text, NodeTaker taker, Error *error);

DocumentReader Json_read, Yaml_read, Xml_read;

/* What the three readers share. Starts zeroed, but for the first four. */
typedef struct {
    const char *name;
    NodeTaker taker;
    Error *error;
    int most_depth;
    int depth;
    size_t line;
    size_t unanswered; /* bytes given to the parser since the last node */
    Buffer key, text;
    bool has_key, failed;
} Document;

/* Passes on a node, with the key that is waiting. */
bool Document_emit(Document *document, NodeKind kind, const char *text, size_t size);
void Document_set_key(Document *document, const char *key, size_t size);
/* Puts the name and the line before the error, unless it has failed already. */
bool Document_fail(Document *document, const char *format, ...) PRINTF_LIKE(2);
/* The next *size bytes to parse, or NULL. With 0 it chooses: parsers scan an unfinished value again
 * with each piece, so pieces grow while no node comes. */
const char *Document_next_piece(Document *document, TextStream *text, size_t *size);
/* Frees it, and tells whether all went well. */
bool Document_finish(Document *document);

#endif
