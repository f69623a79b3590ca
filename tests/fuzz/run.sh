#!/bin/sh
# Builds the libFuzzer targets into fuzz/ and runs them side by side.
# usage: run.sh SOURCE-FOLDER SECONDS COMPILER-FLAGS...
set -eu
top=$1
seconds=$2
shift 2
rm -rf fuzz/objects fuzz/objects.a
targets="pool pool-sheet pool-json pool-xml pool-yaml pool-packed workbook hla scenario theme options keys"
for folder in objects $targets; do mkdir -p "fuzz/$folder"; done
samples=$top/tests/fixtures/inputs
cp -f "$top"/tests/fixtures/pool/* "$samples"/*.wmd fuzz/pool
cp -f "$samples"/*-*.csv fuzz/pool-sheet
cp -f "$top"/tests/fixtures/pool/*.json "$samples"/*.json fuzz/pool-json
cp -f "$samples"/*.xml fuzz/pool-xml
cp -f "$samples"/*.yaml fuzz/pool-yaml
cp -f "$samples"/*z "$samples"/*.xlsx fuzz/pool-packed
cp -f "$top"/tests/fuzz/workbook.parts fuzz/workbook
printf "HLA-A*02:01/05 B8,44(5400) ['Cw7'] DRB3/4 Bw4 neg" >fuzz/hla/names
cp -f "$top"/tests/fixtures/*.ini "$top"/src/lesson/built_in/*.ini fuzz/scenario
cp -f "$top"/themes/* fuzz/theme
printf 'T=1:30:4:log' >fuzz/options/range
printf '10:policy=patient' >fuzz/options/change
printf '\033[1;2D\033Oq\033[<0;7;4M\033[M rs\377\033\377[200~a\tb\033[201~' >fuzz/keys/keys
printf '\033]11;rgb:1e1e/1e1e/2e2e\033\\\033_G\377i=1\007\033[2;6R' >fuzz/keys/replies

compile() { clang -std=c11 -g -O1 -w -fno-sanitize-recover=all "$@"; }
# All but main and what needs cairo or libsixel. Objects are named by path, since names repeat.
for source in $(cd "$top/src" && find . -name '*.c' ! -name main.c ! -name zip_absent.c ! -name image.c ! -name '*painter.c' \
    ! -name lettering.c ! -name pango.c ! -name frame.c ! -name easel.c ! -name inset_labels.c \
    ! -name sixel.c); do
    compile -fsanitize=fuzzer-no-link,address,undefined -c "$top/src/$source" "$@" \
        -o "fuzz/objects/$(echo "${source#./}" | tr / -).o"
done
ar cr fuzz/objects.a fuzz/objects/*.o

running=
for target in $targets; do
    compile -fsanitize=fuzzer,address,undefined -DFUZZ_TARGET="\"$target\"" \
        "$top/tests/fuzz/fuzz.c" fuzz/objects.a embedded_*.c "$@" -larchive -o "fuzz/$target-fuzzer"
    "fuzz/$target-fuzzer" -max_total_time="$seconds" -timeout=25 -artifact_prefix=fuzz/ \
        "fuzz/$target" 2>"fuzz/$target.log" &
    running="$running $!"
done
status=0
for process in $running; do
    wait "$process" || status=1
done
tail -n 1 fuzz/*.log
exit $status
