# The whole build. Each folder lists its own files, and its public headers, in its files.am.

AM_CPPFLAGS = -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests
AM_CFLAGS = -std=c11 -Wall -Wextra $(OPENMP_CFLAGS)

## The program

bin_PROGRAMS = gammawalk
noinst_LIBRARIES = libcore.a libexplorer.a
noinst_HEADERS = $(headers)

libcore_a_SOURCES = $(core_sources)
libexplorer_a_SOURCES = $(text_sources) $(explore_sources) $(tui_sources)
nodist_libexplorer_a_SOURCES = lesson_texts.c
gammawalk_SOURCES = $(cli_sources)
gammawalk_LDADD = libexplorer.a libcore.a

lesson_texts.c: $(dist_lessons_DATA) src/lessons/embed-lessons Makefile
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) src/lessons/embed-lessons $(dist_lessons_DATA)) >$@.tmp && \
	mv $@.tmp $@

dist_man_MANS = man/gammawalk.1 man/gammawalk.7
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = src/cli/bash/gammawalk
# The lessons are built in. These copies are for lecturers to start their own from.
lessonsdir = $(pkgdatadir)/lessons

EXTRA_DIST = README.md bootstrap .clang-format .clang-tidy .gitattributes $(other_files)
CLEANFILES = lesson_texts.c $(EXTRA_PROGRAMS) tests/bench/ntl_peer

## make bundle

BUNDLE = $(PACKAGE)-$(VERSION)-linux-$$(uname -m)

# Unlike a RUNPATH, an RPATH also serves the libraries that our libraries need.
bundle: $(gammawalk_OBJECTS) $(gammawalk_LDADD)
	$(AM_V_at)rm -rf $(BUNDLE) && $(MKDIR_P) $(BUNDLE)/bin
	$(AM_V_CCLD)$(CC) $(AM_CFLAGS) $(CFLAGS) $(LDFLAGS) -s -o $(BUNDLE)/bin/gammawalk \
	    -Wl,--disable-new-dtags,-rpath,'$$ORIGIN/../lib' $(gammawalk_OBJECTS) $(gammawalk_LDADD) $(LIBS)
	$(AM_V_at)$(SHELL) $(srcdir)/src/cli/make-bundle $(srcdir) $(BUNDLE)

## make web (docs/web.md)

# The page has its own versions of two files.
web: lesson_texts.c dist-gzip
	@VERSION=$(VERSION) WARNINGS='$(WEB_WARNINGS)' MAKE='$(MAKE)' $(srcdir)/src/web/build/page \
	    $(core_sources) $(text_sources) $(explore_sources) $(cli_sources) \
	    $$(printf '%s\n' $(tui_sources) | grep -vx -e src/tui/term/signals.c -e src/tui/term/outside.c)

## make check

LDADD = libsupport.a libexplorer.a libcore.a -lcmocka -lvterm $(PTY_LIBS)
libsupport_a_SOURCES = $(support_sources)

if HAVE_TEST_LIBRARIES
check_LIBRARIES = libsupport.a
check_PROGRAMS = $(test_programs)
TESTS = $(test_programs)
AM_TESTS_ENVIRONMENT = \
	GAMMAWALK="$$(pwd)/gammawalk"; GAMMAWALK_SOURCE=$$(cd $(srcdir) && pwd); \
	export GAMMAWALK GAMMAWALK_SOURCE;
else
check-local:
	@echo "The tests need more: install $(missing_for_tests) and configure again." >&2; exit 1
endif

## make bench (docs/performance.md)

EXTRA_PROGRAMS = tests/bench/bench_census tests/bench/bench_find \
	tests/bench/bench_keys tests/bench/bench_minpoly
tests_bench_bench_census_SOURCES = tests/bench/bench_census.c tests/bench/timing.c
tests_bench_bench_find_SOURCES = tests/bench/bench_find.c tests/bench/timing.c
tests_bench_bench_keys_SOURCES = tests/bench/bench_keys.c tests/bench/timing.c
tests_bench_bench_minpoly_SOURCES = tests/bench/bench_minpoly.c tests/bench/timing.c

# NTL is only a peer, and C++: without it that one comparison is left out.
bench: gammawalk$(EXEEXT) $(EXTRA_PROGRAMS)
	@peer=tests/bench/ntl_peer; status=0; \
	$${CXX:-c++} -O2 -o $$peer $(srcdir)/$$peer.cpp -lntl -lgmp 2>/dev/null || peer=; \
	tests/bench/bench_minpoly "$$(pwd)/gammawalk" $$peer || status=1; \
	tests/bench/bench_census "$$(pwd)/gammawalk" || status=1; \
	tests/bench/bench_find "$$(pwd)/gammawalk" || status=1; \
	tests/bench/bench_keys "$$(pwd)/gammawalk" || status=1; \
	exit $$status

## make fuzz (docs/architecture.md)

FUZZ_SECONDS = 120

fuzz: lesson_texts.c
	@FLAGS='-D_GNU_SOURCE $(AM_CPPFLAGS) $(CPPFLAGS)' LIBS='$(LDFLAGS) $(LIBS)' \
	$(SHELL) $(srcdir)/tests/fuzz/run $(srcdir) $(FUZZ_SECONDS) $(FUZZ_TARGETS)

clean-local:
	rm -rf fuzz web gammawalk.html $(PACKAGE)-*-linux-*

.PHONY: bench bundle fuzz web

## Files

core_sources =
text_sources =
explore_sources =
tui_sources =
cli_sources =
headers =
dist_lessons_DATA =
support_sources =
test_programs =
other_files =

include docs/files.am
include src/cli/files.am
include src/core/base/files.am
include src/core/gf2/files.am
include src/core/lowspan/files.am
include src/core/paper/files.am
include src/core/registers/files.am
include src/core/search/files.am
include src/explore/commands/files.am
include src/explore/commands/learning/files.am
include src/explore/files/files.am
include src/explore/homework/files.am
include src/explore/language/files.am
include src/explore/pencil/files.am
include src/explore/practice/files.am
include src/explore/report/files.am
include src/explore/state/files.am
include src/explore/tasks/files.am
include src/explore/teach/files.am
include src/explore/working/files.am
include src/lessons/files.am
include src/text/files.am
include src/text/document/files.am
include src/text/figure/files.am
include src/text/read/files.am
include src/text/read/layout/files.am
include src/text/read/packed/files.am
include src/tui/files.am
include src/tui/pictures/files.am
include src/tui/teach/files.am
include src/tui/term/files.am
include src/tui/views/files.am
include src/tui/widgets/files.am
include src/web/files.am
include tests/bench/files.am
include tests/cli/files.am
include tests/core/base/files.am
include tests/core/gf2/files.am
include tests/core/lowspan/files.am
include tests/core/paper/files.am
include tests/core/registers/files.am
include tests/core/search/files.am
include tests/docs/files.am
include tests/explore/commands/files.am
include tests/explore/files/files.am
include tests/explore/homework/files.am
include tests/explore/language/files.am
include tests/explore/pencil/files.am
include tests/explore/practice/files.am
include tests/explore/report/files.am
include tests/explore/state/files.am
include tests/explore/tasks/files.am
include tests/explore/teach/files.am
include tests/explore/working/files.am
include tests/fixtures/files.am
include tests/fuzz/files.am
include tests/support/files.am
include tests/text/files.am
include tests/text/document/files.am
include tests/text/figure/files.am
include tests/text/read/files.am
include tests/tui/files.am
include tests/tui/teach/files.am
include tests/tui/term/files.am
include tests/tui/views/files.am
include tests/tui/widgets/files.am
include tests/web/files.am
