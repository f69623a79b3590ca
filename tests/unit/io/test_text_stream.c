/* Text in chunks: nothing may depend on where one ends. */
#include <lzma.h>
#include <string.h>
#include <zlib.h>

#include "matchtop/io/compression.h"
#include "matchtop/io/text_stream.h"
#include "unit.h"

enum { CHUNK = 1 << 16, MB = 1 << 20 };

/* All of the text, or the error. */
static char *read_all(const Buffer *bytes, size_t most, Label *encoding) {
    Label layers;
    TextStream *stream = TextStream_open(
        Compression_open(ByteStream_of_memory(bytes->bytes, bytes->size, most), &layers));
    size_t size = SIZE_MAX;
    Error error;
    const char *text = TextStream_piece(stream, &size);
    char *copy = Memory_text(TextStream_check(stream, "f", &error) ? text : error.text);
    *encoding = Label_of("%s", TextStream_encoding(stream));
    TextStream_close(stream);
    return copy;
}

static void expect(const Buffer *bytes, size_t skipped, const char *expected,
                   const char *encoding) {
    Label found;
    char *text = read_all(bytes, MB, &found);
    assert_true(strlen(text) >= skipped);
    assert_string_equal(text + skipped, expected);
    assert_string_equal(found.text, encoding);
    free(text);
}

static Buffer padded(size_t count, size_t width, const char *tail, size_t size) {
    Buffer bytes = {NULL, 0, 0};
    for (size_t i = 0; i < count; i++)
        Buffer_add(&bytes, "x", width);
    Buffer_add(&bytes, tail, size);
    return bytes;
}

TEST(characters_and_line_ends_may_straddle_chunks) {
    static const char NARROW[] = "😀\r\r\në\r\n\xE9\r€\x1A!\x1A";
    static const char WIDE[] = "\x3D\xD8\0\xDE\r\0\n\0\xEB\0";
    for (size_t before = 0; before < sizeof NARROW; before++) {
        Buffer bytes = padded(CHUNK - before, 1, NARROW, sizeof NARROW - 1);
        expect(&bytes, CHUNK - before, "😀\në\né\n€\x1A!", "UTF-8, with some bytes of Windows-1252");
        free(bytes.bytes);
        bytes = padded(CHUNK / 2 - before, 2, WIDE, sizeof WIDE - 1);
        expect(&bytes, CHUNK / 2 - before, "😀\në", "UTF-16LE");
        free(bytes.bytes);
    }
}

TEST(windows_1252_that_spells_utf8_by_chance_is_not_taken_for_it) {
    static const char TEXT[] = "\x84gro\xDF\x93 \x80";
    Buffer bytes = padded(0, 1, TEXT, sizeof TEXT - 1);
    expect(&bytes, 0, "„groß“ €", "Windows-1252");
    Buffer_set(&bytes, "ʻokina", strlen("ʻokina"));
    expect(&bytes, 0, "ʻokina", "UTF-8");
    static const char XML[] = "<?xml encoding='KOI8-R'?>\xC1";
    Buffer_set(&bytes, XML, sizeof XML - 1);
    expect(&bytes, sizeof XML - 2, "а", "KOI8-R");
    Buffer_set(&bytes, "a\nb\x81", 4);
    expect(&bytes, 0, "f:2: this is neither UTF-8 nor whole Windows-1252; save it as UTF-8",
           "Windows-1252");
    free(bytes.bytes);
}

TEST(lines_are_counted_and_may_be_longer_than_a_chunk) {
    Buffer bytes = padded(3 * (size_t)CHUNK, 1, "\n\n  b \nc", 8);
    TextStream *stream = TextStream_of(bytes.bytes);
    assert_int_equal(strlen(TextStream_line(stream)), 3 * CHUNK);
    assert_string_equal(TextStream_filled_line(stream), "b");
    assert_true(stream->line == 3 && stream->line_is_closed);
    assert_string_equal(TextStream_line(stream), "c");
    assert_false(stream->line_is_closed);
    assert_null(TextStream_line(stream));
    TextStream_close(stream);
    free(bytes.bytes);
}

static void add_packed(Buffer *packed, const Buffer *plain, bool gzip) {
    size_t size = 0;
    uint8_t *room = (uint8_t *)Buffer_room(packed, CHUNK);
    if (gzip) {
        z_stream stream = {.next_in = (Bytef *)plain->bytes,
                           .avail_in = (uInt)plain->size,
                           .next_out = room,
                           .avail_out = CHUNK};
        deflateInit2(&stream, 1, Z_DEFLATED, 31, 8, Z_DEFAULT_STRATEGY);
        assert_int_equal(deflate(&stream, Z_FINISH), Z_STREAM_END);
        size = stream.total_out;
        deflateEnd(&stream);
    } else {
        assert_int_equal(lzma_easy_buffer_encode(0, LZMA_CHECK_CRC64, NULL, (uint8_t *)plain->bytes,
                                                 plain->size, room, &size, CHUNK),
                         LZMA_OK);
    }
    Buffer_cut(packed, packed->size + size);
}

TEST(packed_text_is_read_whole_or_refused) {
    for (int gzip = 0; gzip < 2; gzip++) {
        const char *kind = gzip ? "gzip" : "xz";
        Buffer plain = padded(MB / 3, 1, "ë", 2);
        Buffer packed = {NULL, 0, 0};
        add_packed(&packed, &plain, gzip);
        add_packed(&packed, &plain, gzip);
        expect(&packed, 2 * plain.size - 2, "ë", "UTF-8");
        packed.size--;
        expect(&packed, 0, Label_of("f: this %s file is cut short", kind).text, "UTF-8");
        packed.size++;
        packed.bytes[packed.size - 6] ^= 1;
        expect(&packed, 0, Label_of("f: this %s file is damaged", kind).text, "UTF-8");
        packed.bytes[packed.size - 6] ^= 1;
        Buffer_add(&packed, "\0\0\0", 4);
        expect(&packed, 2 * plain.size - 2, "ë", "UTF-8");
        packed.size -= 4;
        add_packed(&packed, &plain, gzip);
        expect(&packed, 0, "f: unpacked, the file is over the limit of 1 MB", "UTF-8");
        free(plain.bytes);
        free(packed.bytes);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(characters_and_line_ends_may_straddle_chunks),
        cmocka_unit_test(windows_1252_that_spells_utf8_by_chance_is_not_taken_for_it),
        cmocka_unit_test(lines_are_counted_and_may_be_longer_than_a_chunk),
        cmocka_unit_test(packed_text_is_read_whole_or_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
