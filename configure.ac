AC_PREREQ([2.69])
AC_INIT([gammawalk], [1.1.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AC_USE_SYSTEM_EXTENSIONS
AM_PROG_AR
AC_PROG_RANLIB
AC_OPENMP
dnl Older automakes default to "cru", of which today's ar complains.
AC_SUBST([ARFLAGS], [${ARFLAGS-cr}])

dnl The checks must read the headers as the build will, whatever the compiler's own standard is.
users_cflags=$CFLAGS
CFLAGS="-std=c11 $CFLAGS"

dnl Apple's ncurses before macOS 14 declares its wide characters only for the first of these.
AC_DEFINE([_XOPEN_SOURCE_EXTENDED], [1])
AC_DEFINE([NCURSES_WIDECHAR], [1])

dnl Homebrew is on no default path, and keeps readline and ncurses apart from the rest. Where the
dnl system has a package manager of its own, its libraries are the ones to use.
AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])
AC_CHECK_PROG([BREW], [brew], [brew])
AC_CHECK_PROGS([system_manager], [apt-get dnf pacman])
AS_IF([test -n "$BREW" && { test "`uname -s`" = Darwin || test -z "$system_manager"; }],
  [brewed=`$BREW --prefix`
   for keg in "$brewed/opt/readline" "$brewed/opt/ncurses" "$brewed"; do
     test -d "$keg/include" || continue
     CPPFLAGS="$CPPFLAGS -I$keg/include"
     LDFLAGS="$LDFLAGS -L$keg/lib"
     PKG_CONFIG_PATH=${PKG_CONFIG_PATH:+$PKG_CONFIG_PATH:}$keg/lib/pkgconfig
   done
   export PKG_CONFIG_PATH])

dnl GW_LOCATE(module): adds the folders that pkg-config knows for it. Its -D flags are left out,
dnl since ncurses' would narrow the system's extensions again.
AC_DEFUN([GW_LOCATE],
  [AS_IF([$PKG_CONFIG --exists $1 2>/dev/null],
    [CPPFLAGS="$CPPFLAGS `$PKG_CONFIG --cflags-only-I $1`"
     LDFLAGS="$LDFLAGS `$PKG_CONFIG --libs-only-L $1`"])])

dnl GW_MISSING(what, Debian package, Fedora package, Arch package or Homebrew formula)
AC_DEFUN([GW_MISSING],
  [AC_MSG_ERROR([$1 is missing. Install $2 (Debian, Ubuntu), $3 (Fedora) or $4 (Arch, Homebrew).])])

dnl GW_NEED(header, function, libraries to try, what, packages...)
AC_DEFUN([GW_NEED],
  [AC_CHECK_HEADER([$1], [], [GW_MISSING([$4], [$5], [$6], [$7])])
   AC_SEARCH_LIBS([$2], [$3], [], [GW_MISSING([$4], [$5], [$6], [$7])])])

for module in readline ncursesw gmp flint jansson libutf8proc libzip expat cmocka vterm; do
  GW_LOCATE([$module])
done

dnl Not by a test for sqrt, which is a builtin and fails under -Werror.
LIBS="-lm $LIBS"
GW_NEED([gmp.h], [__gmp_set_memory_functions], [gmp], [GMP], [libgmp-dev], [gmp-devel], [gmp])
GW_NEED([flint/nmod_poly.h], [nmod_poly_factor], [flint],
  [FLINT (2.9 or later)], [libflint-dev], [flint-devel], [flint])
GW_NEED([jansson.h], [json_dump_callback], [jansson],
  [Jansson], [libjansson-dev], [jansson-devel], [jansson])
GW_NEED([utf8proc.h], [utf8proc_decompose_char], [utf8proc],
  [utf8proc], [libutf8proc-dev], [utf8proc-devel], [libutf8proc or utf8proc])
GW_NEED([zip.h], [zip_open_from_source], [zip], [libzip], [libzip-dev], [libzip-devel], [libzip])
GW_NEED([expat.h], [XML_ParserCreate], [expat], [Expat], [libexpat1-dev], [expat-devel], [expat])
GW_NEED([curses.h], [wadd_wch], [ncursesw ncurses],
  [ncursesw], [libncurses-dev], [ncurses-devel], [ncurses])
GW_NEED([term.h], [setupterm], [tinfow tinfo],
  [ncursesw], [libncurses-dev], [ncurses-devel], [ncurses])
GW_NEED([readline/readline.h], [rl_callback_read_char], [readline],
  [GNU readline], [libreadline-dev], [readline-devel], [readline])
dnl libedit installs itself under readline's names, but lacks this.
AC_CHECK_FUNC([rl_callback_sigcleanup], [],
  [GW_MISSING([GNU readline 7 or later (this one is libedit or too old)],
    [libreadline-dev], [readline-devel], [readline])])

dnl Only the tests need these two.
missing_for_tests=
AC_CHECK_LIB([cmocka], [_cmocka_run_group_tests], [:], [missing_for_tests="libcmocka-dev "])
AC_CHECK_LIB([vterm], [vterm_new], [:], [missing_for_tests="${missing_for_tests}libvterm-dev "])
AC_CHECK_LIB([util], [forkpty], [AC_SUBST([PTY_LIBS], [-lutil])])
AC_SUBST([missing_for_tests])
AM_CONDITIONAL([HAVE_TEST_LIBRARIES], [test -z "$missing_for_tests"])
AS_IF([test -n "$missing_for_tests"],
  [AC_MSG_NOTICE([to run 'make check', install ${missing_for_tests}and configure again])])

CFLAGS=$users_cflags
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
