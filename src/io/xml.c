/* XML, by expat, which fetches nothing unless it is given a way to. */
#include <expat.h>
#include <stdlib.h>
#include <string.h>

#include "matchtop/base/memory.h"
#include "matchtop/io/document.h"

typedef struct {
    Document document;
    XML_Parser parser;
    Buffer text;
    size_t lines_before; /* that expat never saw */
} Reader;

static void stop_if_failed(const Reader *reader) {
    if (reader->document.failed)
        XML_StopParser(reader->parser, XML_FALSE);
}

static void emit(Reader *reader, NodeKind kind, const char *name, const char *text, size_t size) {
    const char *colon = strchr(name, ':');
    name = colon ? colon + 1 : name;
    Document_set_key(&reader->document, name, strlen(name));
    Document_emit(&reader->document, kind, text, size);
    stop_if_failed(reader);
}

static Reader *here(void *context) {
    Reader *reader = context;
    reader->document.line = reader->lines_before + XML_GetCurrentLineNumber(reader->parser);
    return reader;
}

static void on_start(void *context, const char *name, const char **attributes) {
    Reader *reader = here(context);
    reader->text.size = 0;
    emit(reader, NODE_MAP, name, "", 0);
    for (; *attributes; attributes += 2)
        if (strncmp(*attributes, "xmlns", strlen("xmlns")) != 0)
            emit(reader, NODE_TEXT, attributes[0], attributes[1], strlen(attributes[1]));
}

static void on_end(void *context, const char *name) {
    Reader *reader = context;
    emit(reader, NODE_END, name, reader->text.bytes, reader->text.size);
    reader->text.size = 0;
}

static void on_text(void *context, const char *text, int size) {
    Buffer_add(&((Reader *)context)->text, text, (size_t)size);
}

static void on_doctype(void *context, const char *name, const char *system, const char *public,
                       int has_declarations) {
    (void)name;
    (void)system;
    (void)public;
    if (has_declarations)
        Document_fail(&here(context)->document,
                      "its DOCTYPE declares entities or defaults, which are never expanded");
    stop_if_failed(context);
}

static void on_skipped_entity(void *context, const char *name, int is_parameter) {
    (void)is_parameter;
    Document_fail(&here(context)->document, "the entity &%.40s; is never expanded", name);
    stop_if_failed(context);
}

static void parse(Reader *reader, const char *piece, size_t size) {
    if (XML_Parse(reader->parser, piece, (int)size, size == 0) == XML_STATUS_OK)
        return;
    const enum XML_Error cause = XML_GetErrorCode(reader->parser);
    if (cause == XML_ERROR_NO_MEMORY)
        Memory_exhausted();
    Document_fail(&here(reader)->document, "this is not valid XML: %s",
                  size ? XML_ErrorString(cause) : "it ends too early");
}

bool Xml_read(const char *name, TextStream *text, NodeTaker taker, Error *error) {
    Reader reader = {{name, taker, error, DOCUMENT_MOST_DEPTH, .line = 1},
                     .parser = Memory_checked(XML_ParserCreate("UTF-8"))};
    XML_SetUserData(reader.parser, &reader);
    XML_SetElementHandler(reader.parser, on_start, on_end);
    XML_SetCharacterDataHandler(reader.parser, on_text);
    XML_SetStartDoctypeDeclHandler(reader.parser, on_doctype);
    XML_SetSkippedEntityHandler(reader.parser, on_skipped_entity);
    /* expat allows nothing before the declaration, though people paste a blank line there. */
    size_t blank = strspn(TextStream_head(text), " \t\n");
    const char *piece = TextStream_piece(text, &blank);
    for (size_t at = 0; at < blank; at++)
        reader.lines_before += piece[at] == '\n';
    for (size_t size = 0; (piece = Document_next_piece(&reader.document, text, &size)); size = 0)
        parse(&reader, piece, size);
    if (!reader.document.failed)
        parse(&reader, "", 0);
    XML_ParserFree(reader.parser);
    free(reader.text.bytes);
    return Document_finish(&reader.document);
}
