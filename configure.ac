AC_INIT([matchtop], [1.0.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([foreign subdir-objects -Wall -Werror tar-ustar])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_SYS_LARGEFILE
PKG_PROG_PKG_CONFIG

AC_SEARCH_LIBS([exp], [m])
AC_SEARCH_LIBS([iconv_open], [iconv])
AC_SEARCH_LIBS([csv_init], [csv], [], [AC_MSG_ERROR([libcsv is missing (Debian: libcsv-dev)])])
AC_SEARCH_LIBS([u8_normalize], [unistring], [],
               [AC_MSG_ERROR([libunistring is missing (Debian: libunistring-dev)])])
AC_SEARCH_LIBS([glp_config], [glpk], [],
               [AC_MSG_ERROR([GLPK is missing or too old (Debian: libglpk-dev)])])
AC_CHECK_HEADER([glpk.h], [], [AC_MSG_ERROR([glpk.h is missing (Debian: libglpk-dev)])])
# Batches are solved on several threads at once.
AC_MSG_CHECKING([whether GLPK keeps its state for each thread])
AC_RUN_IFELSE([AC_LANG_PROGRAM([[#include <glpk.h>]], [[return !glp_config("TLS");]])],
              [AC_MSG_RESULT([yes])],
              [AC_MSG_RESULT([no])
               AC_MSG_ERROR([GLPK must be built with thread-local storage (Debian: libglpk-dev)])],
              [AC_MSG_RESULT([assumed, since this is a cross build])])
PKG_CHECK_MODULES([DEPS], [ncursesw libuv >= 1.44 gsl >= 2.7 inih jansson >= 2.11 zlib liblzma
                           yajl >= 2.1 yaml-0.1 expat])
# It is loaded when needed, not linked.
PKG_CHECK_MODULES([ARCHIVE], [libarchive >= 3.3])
AC_SEARCH_LIBS([dlopen], [dl])
AC_DEFINE_UNQUOTED([ARCHIVE_FOLDER], ["$($PKG_CONFIG --variable=libdir libarchive)"])
# ncurses asks for an older X/Open level than the one that Makefile.am sets.
DEPS_CFLAGS=$(echo "$DEPS_CFLAGS" | sed 's/-D_XOPEN_SOURCE=[[0-9]]*//')

# 6.1 brought alloc_pair, and mouse version 2 the wheel's second direction. The library is asked,
# since macOS has an older one that may be found first.
AC_MSG_CHECKING([for ncurses 6.1 with wide characters, extended colours and mouse version 2])
user_CPPFLAGS=$CPPFLAGS user_LIBS=$LIBS
CPPFLAGS="$CPPFLAGS -D_XOPEN_SOURCE=700 -D_DARWIN_C_SOURCE $DEPS_CFLAGS" LIBS="$DEPS_LIBS $LIBS"
AC_LINK_IFELSE([AC_LANG_PROGRAM([[
#include <curses.h>
#if NCURSES_VERSION_MAJOR * 100 + NCURSES_VERSION_MINOR < 601 || NCURSES_MOUSE_VERSION < 2
#error too old
#endif
]], [[cchar_t cell; return alloc_pair(0, 0) + setcchar(&cell, L"", 0, 0, 0);]])],
               [AC_MSG_RESULT([yes])],
               [AC_MSG_RESULT([no])
                AC_MSG_ERROR([ncursesw must be 6.1 or later, with mouse version 2 (Debian: libncurses-dev); if another is installed, put it in PKG_CONFIG_PATH])])
CPPFLAGS=$user_CPPFLAGS LIBS=$user_LIBS

AC_ARG_WITH([cairo], [AS_HELP_STRING([--without-cairo], [build without SVG, PNG, PDF and charts in pixels])],
            [], [with_cairo=yes])
AS_IF([test "x$with_cairo" != xno],
      [PKG_CHECK_MODULES([CAIRO], [cairo cairo-svg cairo-pdf], [],
                         [AC_MSG_ERROR([cairo is missing (Debian: libcairo2-dev); or configure --without-cairo])])
       PKG_CHECK_MODULES([PANGO], [pangocairo >= 1.44], [],
                         [AC_MSG_ERROR([Pango 1.44 is missing (Debian: libpango1.0-dev); or configure --without-cairo])])
       # It is loaded when needed, not linked. GLib's headers do not pass this project's warnings.
       AC_DEFINE_UNQUOTED([PANGO_FOLDER], ["$($PKG_CONFIG --variable=libdir pangocairo)"])
       PANGO_CFLAGS=$(echo " $PANGO_CFLAGS" | sed 's/ -I/ -isystem /g')])
AM_CONDITIONAL([WITH_CAIRO], [test "x$with_cairo" != xno])
AC_SUBST([with_cairo])

AC_ARG_WITH([sixel], [AS_HELP_STRING([--without-sixel], [show pixels by the kitty protocol only])],
            [], [with_sixel=check])
AS_IF([test "x$with_cairo" = xno], [with_sixel=no])
AS_IF([test "x$with_sixel" != xno],
      [PKG_CHECK_MODULES([SIXEL], [libsixel >= 1.8], [with_sixel=yes],
                         [AS_IF([test "x$with_sixel" = xyes],
                                [AC_MSG_ERROR([libsixel is missing (Debian: libsixel-dev)])])
                          AC_MSG_WARN([libsixel is missing (Debian: libsixel-dev), so sixel terminals will get braille])
                          with_sixel=no])
       SIXEL_CFLAGS=$(echo " $SIXEL_CFLAGS" | sed 's/ -I/ -isystem /g')])
AM_CONDITIONAL([WITH_SIXEL], [test "x$with_sixel" != xno])
AC_SUBST([with_sixel])

# Tests whose tools are missing are left out or skipped; the program needs none of them.
PKG_CHECK_MODULES([CMOCKA], [cmocka], [have_cmocka=yes],
                  [AC_MSG_WARN([cmocka is missing, so make check will leave out the unit tests])])
AM_CONDITIONAL([HAVE_CMOCKA], [test "x$have_cmocka" = xyes])

AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat compiler warnings as errors])])
AS_IF([test "x$enable_werror" = xyes], [AC_SUBST([WERROR], [-Werror])])

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
