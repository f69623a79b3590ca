#!/bin/sh
# Prints a C array of files. usage: embed.sh ARRAY-NAME FILE...
set -eu
array=$1
shift
echo '#include "matchtop/io/embedded.h"'
index=0
for file; do
    echo "static const unsigned char FILE_${index}[] = {"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '};'
    index=$((index + 1))
done
echo "const Embedded ${array}[] = {"
index=0
for file; do
    name=${file##*/}
    echo "{\"${name%.*}\", FILE_$index, sizeof FILE_$index},"
    index=$((index + 1))
done
echo '{NULL, NULL, 0}};'
