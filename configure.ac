AC_PREREQ([2.69])
AC_INIT([gammawalk], [1.0.0])
AC_CONFIG_SRCDIR([src/cli/main.c])
AC_CONFIG_AUX_DIR([build-aux])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects tar-ustar -Wall])
AM_SILENT_RULES([yes])

AC_PROG_CC
AM_PROG_AR
AC_PROG_RANLIB
AC_OPENMP
dnl Older automakes default to "cru", of which today's ar complains.
AC_SUBST([ARFLAGS], [${ARFLAGS-cr}])

dnl GW_MISSING(what, Debian package, Fedora package, Homebrew formula)
AC_DEFUN([GW_MISSING],
  [AC_MSG_ERROR([$1 is missing. Install $2 (Debian, Ubuntu), $3 (Fedora) or $4 (Homebrew).])])

dnl GW_NEED(header, function, libraries to try, what, packages...)
AC_DEFUN([GW_NEED],
  [AC_CHECK_HEADER([$1], [], [GW_MISSING([$4], [$5], [$6], [$7])])
   AC_SEARCH_LIBS([$2], [$3], [], [GW_MISSING([$4], [$5], [$6], [$7])])])

dnl Some systems keep the wide-character headers in a folder of their own.
AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])
AS_IF([$PKG_CONFIG --exists ncursesw],
  [CPPFLAGS="$CPPFLAGS `$PKG_CONFIG --cflags-only-I ncursesw`"
   LDFLAGS="$LDFLAGS `$PKG_CONFIG --libs-only-L ncursesw`"])

dnl Not by a test for sqrt, which is a builtin and fails under -Werror.
LIBS="-lm $LIBS"
GW_NEED([gmp.h], [__gmp_set_memory_functions], [gmp], [GMP], [libgmp-dev], [gmp-devel], [gmp])
GW_NEED([flint/nmod_poly.h], [nmod_poly_factor], [flint],
  [FLINT (2.9 or later)], [libflint-dev], [flint-devel], [flint])
GW_NEED([jansson.h], [json_dump_callback], [jansson],
  [Jansson], [libjansson-dev], [jansson-devel], [jansson])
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

AC_CONFIG_FILES([Makefile])
AC_OUTPUT
