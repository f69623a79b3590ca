#!/bin/sh
# Builds for aarch64, runs the unit tests under qemu-user, and checks that seeded runs give the
# counts that they give here. Needs Debian with gcc-aarch64-linux-gnu, libc6-dev-arm64-cross and
# qemu-user. The libraries are unpacked into aarch64/, so it installs nothing and needs no root.
# usage: run.sh SOURCE-FOLDER NATIVE-MATCHTOP
set -eu
top=$(cd "$1" && pwd)
native=$(realpath "$2")
host=aarch64-linux-gnu
for tool in $host-gcc qemu-aarch64 apt-get; do
    command -v "$tool" >/dev/null || {
        echo "$tool is missing; install gcc-$host, libc6-dev-arm64-cross and qemu-user" >&2
        exit 1
    }
done
mkdir -p aarch64/build
cd aarch64
work=$PWD
root=$work/root

private_apt() {
    apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures=arm64 -o Dir::State="$work/apt" \
        -o Dir::State::status="$work/apt/status" -o Dir::Cache="$work/apt" -o Debug::NoLocking=1 \
        -o APT::Sandbox::User="$(id -un)" "$@"
}

if [ ! -d "$root" ]; then
    mkdir -p apt/lists/partial apt/archives/partial unpacking
    : >apt/status
    private_apt update
    private_apt install -y --download-only --no-install-recommends libc-bin libncurses-dev \
        libuv1-dev libgsl-dev libinih-dev libjansson-dev libcsv-dev libunistring-dev libcmocka-dev \
        libyajl-dev libyaml-dev libexpat1-dev libarchive-dev zlib1g-dev liblzma-dev libglpk-dev
    for package in apt/archives/*.deb; do dpkg-deb -x "$package" unpacking; done
    # A link that starts with a slash would lead to this machine's libraries.
    find unpacking -lname '/*' | while read -r link; do
        ln -sfnr "unpacking$(readlink "$link")" "$link"
    done
    mv unpacking "$root"
fi

cd build
emulate="qemu-aarch64 -L $root"
[ -f Makefile ] || "$top/configure" --quiet --host=$host --enable-werror --without-cairo \
    CC="$host-gcc --sysroot=$root" PKG_CONFIG=pkg-config PKG_CONFIG_SYSROOT_DIR="$root" \
    PKG_CONFIG_LIBDIR="$root/usr/lib/$host/pkgconfig"
# shellcheck disable=SC2016 # for make
make --silent -j"$(nproc)" check LOG_COMPILER="$emulate" TESTS='$(check_PROGRAMS)'

counts() {
    "$@" --policy all --seed 18446744073709551615 --arrivals 1e6 --format csv | python3 -c '
import csv, sys
for row in csv.DictReader(sys.stdin):
    print(*(row[name] for name in "policy group arrived matched perished waiting".split()))'
}

for market in "--at 50000:lambda=0.5" "--pool registry --arrival-rate 1 --ties longest"; do
    # shellcheck disable=SC2086 # lists of words
    counts "$native" run $market >here && counts $emulate ./matchtop run $market >there
    [ -s here ] && diff here there || exit 1
    echo "the same counts on $(uname -m) and aarch64: run $market"
done
