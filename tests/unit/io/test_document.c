/* The three syntaxes give the same nodes, and keep to their limits. */
#include <string.h>

#include "matchtop/base/text.h"
#include "matchtop/io/document.h"
#include "unit.h"

static bool note(void *context, const Node *node, Error *error) {
    (void)error;
    Sentence_add(context, "%zu:%d%s%c%.9s ", node->line, node->depth, node->key ? node->key : "",
                 "{[}'#~*"[node->kind], node -> text);
    return true;
}

/* The nodes, or the error. */
static Sentence nodes_of(DocumentReader *read, const char *text) {
    Sentence nodes = {""};
    Error error;
    TextStream *stream = TextStream_of(text);
    if (!read("f", stream, (NodeTaker){note, &nodes}, &error))
        nodes = Sentence_of("%s", error.text);
    TextStream_close(stream);
    return nodes;
}

TEST(nodes_have_keys_depths_and_lines) {
    assert_string_equal(
        nodes_of(Json_read, "{\"a\":\n[123456789012345678901,\ntrue],\"b\":null}").text,
        "1:0{ 2:1a[ 2:2#123456789 3:2'true 3:1} 3:1b~ 3:0} ");
    assert_string_equal(nodes_of(Yaml_read, "a: &x\n- 1\n- '~'\nb: ~\nc: *x").text,
                        "1:0{ 1:1a[ 2:2'1 3:2'~ 4:1} 4:1b~ 5:1c* 6:0} ");
    assert_string_equal(
        nodes_of(Xml_read, "\n<?xml version='1.0'?><x:a xmlns:x='u' b='1'>\n<c>&lt;2</c></x:a>")
            .text,
        "2:0a{ 2:1b'1 3:1c{ 3:1c}<2 3:0a} ");
}

TEST(faults_name_their_line) {
    static const struct {
        DocumentReader *read;
        const char *text, *cause;
    } FAULTS[] = {
        {Json_read, "{\n\"a\" 1}", "f:2: this is not valid JSON"},
        {Json_read, "[1,\n", "f:2: this is not valid JSON: it ends too early"},
        {Json_read, "{}\n\n{}", "f:3: this is not valid JSON"},
        {Yaml_read, "a: 1\n b: 2", "f:2: this is not valid YAML"},
        {Yaml_read, "a: 1\n---\nb: 2", "f:3: a second"},
        {Yaml_read, "[a]: 1", "f:1: a key"},
        {Xml_read, "<a>\n</b>", "f:2: this is not valid XML"},
        {Xml_read, "<a>", "f:1: this is not valid XML: it ends too early"},
        {Xml_read, "<!DOCTYPE a [<!ENTITY e 'x'>]><a>&e;</a>", "f:1: its DOCTYPE declares"},
        {Xml_read, "<!DOCTYPE a SYSTEM 'a.dtd'>\n<a>&e;</a>", "f:2: the entity &e;"},
    };
    for (size_t i = 0; i < COUNT_OF(FAULTS); i++) {
        const Sentence found = nodes_of(FAULTS[i].read, FAULTS[i].text);
        if (!Text_starts(found.text, FAULTS[i].cause))
            fail_msg("%s", found.text);
    }
}

static void expect_repeated(DocumentReader *read, const char *start, const char *piece,
                            size_t times, const char *cause) {
    Buffer text = {NULL, 0, 0};
    Buffer_set(&text, start, strlen(start));
    while (times--)
        Buffer_add(&text, piece, strlen(piece));
    const Sentence found = nodes_of(read, text.bytes);
    free(text.bytes);
    if (!strstr(found.text, cause))
        fail_msg("%s", found.text);
}

TEST(depth_and_length_have_limits) {
    expect_repeated(Json_read, "", "[", 2048, "ends too early");
    expect_repeated(Json_read, "", "[", 2049, "limit of 2048 levels");
    expect_repeated(Yaml_read, "", "[", 9999, "limit of 64 levels");
    expect_repeated(Xml_read, "", "<a>", 65, "limit of 64 levels");
    expect_repeated(Xml_read, "<a>", "0123456789abcdef0123456789abcdef", 700000, "limit of 16 MB");
    expect_repeated(Json_read, "[", "\n1,", 50000, "f:50001: ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nodes_have_keys_depths_and_lines),
        cmocka_unit_test(faults_name_their_line),
        cmocka_unit_test(depth_and_length_have_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
