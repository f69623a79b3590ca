/* Stands in for zip.c in a build without libarchive. */
#include "matchtop/io/zip.h"

Zip *Zip_open(ByteStream *bytes, Error *error) {
    (void)bytes;
    Error_input(error, "this matchtop was built without libarchive, so it opens no .xlsx; save the "
                       "sheet as CSV, or install libarchive-dev and build again");
    return NULL;
}

void Zip_close(Zip *zip) {
    (void)zip;
}

ByteStream *Zip_file(Zip *zip, const char *name) {
    (void)zip;
    (void)name;
    return NULL;
}
