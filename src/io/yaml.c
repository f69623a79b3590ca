/* YAML, by libyaml. */
#include <string.h>
#include <yaml.h>

#include "matchtop/base/memory.h"
#include "matchtop/base/text.h"
#include "matchtop/io/document.h"

typedef struct {
    Document document;
    TextStream *text;
    bool in_map[DOCUMENT_MOST_DEPTH + 2];
    bool has_root;
} Reader;

static int give_text(void *context, unsigned char *buffer, size_t room, size_t *size) {
    Reader *reader = context;
    *size = room;
    const char *piece = Document_next_piece(&reader->document, reader->text, size);
    if (piece)
        memcpy(buffer, piece, *size);
    return !reader->document.failed;
}

static void take_scalar(Document *document, const yaml_event_t *event, bool is_key) {
    const char *text = (const char *)event->data.scalar.value;
    const bool null = event->data.scalar.plain_implicit &&
                      (!*text || Text_same(text, "~") || Text_same_any_case(text, "null"));
    if (is_key)
        Document_set_key(document, text, event->data.scalar.length);
    else
        Document_emit(document, null ? NODE_NULL : NODE_TEXT, text,
                      null ? 0 : event->data.scalar.length);
}

static void take_event(Reader *reader, const yaml_event_t *event) {
    Document *document = &reader->document;
    const bool is_key = reader->in_map[document->depth] && !document->has_key;
    const bool is_map = event->type == YAML_MAPPING_START_EVENT;
    const bool opens = is_map || event->type == YAML_SEQUENCE_START_EVENT;
    document->line = event->start_mark.line + 1;
    if (is_key && (opens || event->type == YAML_ALIAS_EVENT)) {
        Document_fail(document, "a key must be plain text");
    } else if (opens && document->depth == 0 && reader->has_root) {
        Document_fail(document, "a second YAML document starts here; keep one");
    } else if (opens) {
        reader->has_root = true;
        reader->in_map[document->depth + 1] = is_map;
        Document_emit(document, is_map ? NODE_MAP : NODE_LIST, "", 0);
    } else if (event->type == YAML_MAPPING_END_EVENT || event->type == YAML_SEQUENCE_END_EVENT) {
        Document_emit(document, NODE_END, "", 0);
    } else if (event->type == YAML_ALIAS_EVENT) {
        Document_emit(document, NODE_ALIAS, "", 0);
    } else if (event->type == YAML_SCALAR_EVENT && (document->depth || !reader->has_root)) {
        take_scalar(document, event, is_key);
    }
}

bool Yaml_read(const char *name, TextStream *text, NodeTaker taker, Error *error) {
    Reader reader = {{name, taker, error, DOCUMENT_MOST_DEPTH, .line = 1}, .text = text};
    yaml_parser_t parser;
    if (!yaml_parser_initialize(&parser))
        Memory_exhausted();
    yaml_parser_set_input(&parser, give_text, &reader);
    for (bool ended = false; !ended && !reader.document.failed;) {
        yaml_event_t event;
        if (!yaml_parser_parse(&parser, &event)) {
            if (parser.error == YAML_MEMORY_ERROR)
                Memory_exhausted();
            if (parser.error != YAML_READER_ERROR)
                reader.document.line = parser.problem_mark.line + 1;
            Document_fail(&reader.document, "this is not valid YAML: %s", parser.problem);
            break;
        }
        ended = event.type == YAML_STREAM_END_EVENT;
        take_event(&reader, &event);
        yaml_event_delete(&event);
    }
    yaml_parser_delete(&parser);
    return Document_finish(&reader.document);
}
