# The whole build. Lists of files are at the end, each in alphabetical order.

AM_CPPFLAGS = -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -D_DARWIN_C_SOURCE \
	-I$(srcdir)/include -I$(srcdir)/tests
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

lesson_texts.c: $(dist_lessons_DATA) src/explore/embed-lessons Makefile
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) src/explore/embed-lessons $(dist_lessons_DATA)) >$@.tmp && \
	mv $@.tmp $@

dist_man_MANS = man/gammawalk.1 man/gammawalk.7
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = src/cli/bash/gammawalk
# The lessons are built in. These copies are for lecturers to start their own from.
lessonsdir = $(pkgdatadir)/lessons

EXTRA_DIST = README.md bootstrap src/explore/embed-lessons .clang-format .clang-tidy $(other_files)
CLEANFILES = lesson_texts.c $(EXTRA_PROGRAMS) tests/bench/ntl_gcd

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

EXTRA_PROGRAMS = tests/bench/bench_census tests/bench/bench_keys tests/bench/bench_minpoly
tests_bench_bench_census_SOURCES = tests/bench/bench_census.c tests/bench/timing.c
tests_bench_bench_keys_SOURCES = tests/bench/bench_keys.c tests/bench/timing.c
tests_bench_bench_minpoly_SOURCES = tests/bench/bench_minpoly.c tests/bench/timing.c

# NTL is only a peer, and C++: without it that one comparison is left out.
bench: gammawalk$(EXEEXT) $(EXTRA_PROGRAMS)
	@peer=tests/bench/ntl_gcd; status=0; \
	$${CXX:-c++} -O2 -o $$peer $(srcdir)/$$peer.cpp -lntl -lgmp 2>/dev/null || peer=; \
	tests/bench/bench_minpoly "$$(pwd)/gammawalk" $$peer || status=1; \
	tests/bench/bench_census "$$(pwd)/gammawalk" || status=1; \
	tests/bench/bench_keys "$$(pwd)/gammawalk" || status=1; \
	exit $$status

## make fuzz (docs/architecture.md)

FUZZ_SECONDS = 120

fuzz: lesson_texts.c
	@FLAGS='$(AM_CPPFLAGS) $(CPPFLAGS)' LIBS='$(LDFLAGS) $(LIBS)' \
	$(SHELL) $(srcdir)/tests/fuzz/run $(srcdir) $(FUZZ_SECONDS) $(FUZZ_TARGETS)

clean-local:
	rm -rf fuzz

.PHONY: bench fuzz

## Files

core_sources = \
	src/core/berlekamp.c \
	src/core/bits.c \
	src/core/census.c \
	src/core/completion.c \
	src/core/construct.c \
	src/core/cosets.c \
	src/core/cover.c \
	src/core/divsteps.c \
	src/core/enumerate.c \
	src/core/error.c \
	src/core/feedback.c \
	src/core/fft.c \
	src/core/field.c \
	src/core/find.c \
	src/core/gamma.c \
	src/core/generator.c \
	src/core/greedy.c \
	src/core/halves.c \
	src/core/job.c \
	src/core/kernels/avx2.c \
	src/core/kernels/avx512.c \
	src/core/kernels/carryless.h \
	src/core/kernels/choose.c \
	src/core/kernels/loops.h \
	src/core/kernels/pclmul.c \
	src/core/kernels/pmull.c \
	src/core/kernels/portable.c \
	src/core/kernels/sets.h \
	src/core/kernels/vector.h \
	src/core/kernels/vpclmul.c \
	src/core/lfsr.c \
	src/core/matrix.c \
	src/core/memory.c \
	src/core/obstacle.c \
	src/core/pairs.c \
	src/core/parallel.c \
	src/core/period.c \
	src/core/poly.c \
	src/core/poly_flint.c \
	src/core/product.c \
	src/core/psi.c \
	src/core/residues.c \
	src/core/rng.c \
	src/core/roots.c \
	src/core/roots_poly.c \
	src/core/sample.c \
	src/core/sequence.c \
	src/core/shuffle.c \
	src/core/spans.c \
	src/core/tally.c \
	src/core/trees.c \
	src/core/vertices.c \
	src/core/walk.c \
	src/core/work.c

text_sources = \
	src/text/bit_list.c \
	src/text/blank.c \
	src/text/buffer.c \
	src/text/census_export.c \
	src/text/columns.c \
	src/text/degrees.c \
	src/text/diagram.c \
	src/text/diagram_plans.c \
	src/text/document.c \
	src/text/encoding.c \
	src/text/escape.c \
	src/text/exponent.c \
	src/text/expression.c \
	src/text/figure.c \
	src/text/figure_dot.c \
	src/text/figure_gamma.c \
	src/text/figure_geometry.c \
	src/text/figure_psi.c \
	src/text/figure_svg.c \
	src/text/figure_tikz.c \
	src/text/idiom.c \
	src/text/items.c \
	src/text/json.c \
	src/text/layout.c \
	src/text/markup.c \
	src/text/notation.c \
	src/text/numeral.c \
	src/text/operand.c \
	src/text/parser.c \
	src/text/preamble.c \
	src/text/read_poly.c \
	src/text/read_vertices.c \
	src/text/ring.c \
	src/text/run_of_powers.c \
	src/text/sketch_profile.c \
	src/text/sketch_register.c \
	src/text/source.c \
	src/text/svg.c \
	src/text/table.c \
	src/text/title.c \
	src/text/token.c \
	src/text/tree_table.c \
	src/text/words.c \
	src/text/wrap.c \
	src/text/write.c \
	src/text/write_walk.c

explore_sources = \
	src/explore/atomic_file.c \
	src/explore/call.c \
	src/explore/cmd_census.c \
	src/explore/cmd_cycle.c \
	src/explore/cmd_explain.c \
	src/explore/cmd_export.c \
	src/explore/cmd_file.c \
	src/explore/cmd_find.c \
	src/explore/cmd_graph.c \
	src/explore/cmd_help.c \
	src/explore/cmd_join.c \
	src/explore/cmd_lesson.c \
	src/explore/cmd_practice.c \
	src/explore/cmd_psi.c \
	src/explore/cmd_sequence.c \
	src/explore/cmd_session.c \
	src/explore/cmd_trees.c \
	src/explore/cmd_walk.c \
	src/explore/command.c \
	src/explore/complete.c \
	src/explore/describe_psi.c \
	src/explore/describe_walk.c \
	src/explore/dispatch.c \
	src/explore/fields.c \
	src/explore/history.c \
	src/explore/kept.c \
	src/explore/lesson.c \
	src/explore/lesson_builtin.c \
	src/explore/lesson_fill.c \
	src/explore/lesson_plan.c \
	src/explore/narrate.c \
	src/explore/narrate_find.c \
	src/explore/options.c \
	src/explore/practice_exercise.c \
	src/explore/practice_greedy.c \
	src/explore/practice_poly.c \
	src/explore/practice_psi.c \
	src/explore/psi_facts.c \
	src/explore/report.c \
	src/explore/report_census.c \
	src/explore/report_psi.c \
	src/explore/report_walk.c \
	src/explore/saved_read.c \
	src/explore/saved_write.c \
	src/explore/script.c \
	src/explore/session.c \
	src/explore/state.c \
	src/explore/walk_facts.c \
	src/explore/working/arc.c \
	src/explore/working/factors.c \
	src/explore/working/feedback.c \
	src/explore/working/gcd.c \
	src/explore/working/generator.c \
	src/explore/working/greedy.c \
	src/explore/working/join.c \
	src/explore/working/minpoly.c \
	src/explore/working/parts.c \
	src/explore/working/powers.c \
	src/explore/working/profile.c \
	src/explore/working/topics.c \
	src/explore/working/trees.c

tui_sources = \
	src/tui/busy.c \
	src/tui/draw.c \
	src/tui/editor.c \
	src/tui/explorer.c \
	src/tui/frame.c \
	src/tui/input.c \
	src/tui/join_rows.c \
	src/tui/key_help.c \
	src/tui/keys.c \
	src/tui/menu.c \
	src/tui/menus.c \
	src/tui/picture_graph.c \
	src/tui/picture_neighbourhood.c \
	src/tui/picture_psi.c \
	src/tui/picture_trees.c \
	src/tui/prompt.c \
	src/tui/scroller.c \
	src/tui/signals.c \
	src/tui/terminal.c \
	src/tui/ui.c \
	src/tui/view.c \
	src/tui/view_algebra.c \
	src/tui/view_census.c \
	src/tui/view_join.c \
	src/tui/view_lessons.c \
	src/tui/view_walk.c

cli_sources = \
	src/cli/arguments.c \
	src/cli/console.c \
	src/cli/main.c \
	src/cli/memory_guard.c \
	src/cli/shell.c

headers = \
	include/gammawalk/cli/arguments.h \
	include/gammawalk/cli/console.h \
	include/gammawalk/cli/memory_guard.h \
	include/gammawalk/cli/shell.h \
	include/gammawalk/core/berlekamp.h \
	include/gammawalk/core/bits.h \
	include/gammawalk/core/census.h \
	include/gammawalk/core/completion.h \
	include/gammawalk/core/construct.h \
	include/gammawalk/core/cosets.h \
	include/gammawalk/core/cover.h \
	include/gammawalk/core/divsteps.h \
	include/gammawalk/core/enumerate.h \
	include/gammawalk/core/error.h \
	include/gammawalk/core/feedback.h \
	include/gammawalk/core/fft.h \
	include/gammawalk/core/field.h \
	include/gammawalk/core/find.h \
	include/gammawalk/core/gamma.h \
	include/gammawalk/core/generator.h \
	include/gammawalk/core/greedy.h \
	include/gammawalk/core/halves.h \
	include/gammawalk/core/job.h \
	include/gammawalk/core/kernels.h \
	include/gammawalk/core/lfsr.h \
	include/gammawalk/core/matrix.h \
	include/gammawalk/core/memory.h \
	include/gammawalk/core/obstacle.h \
	include/gammawalk/core/pairs.h \
	include/gammawalk/core/parallel.h \
	include/gammawalk/core/period.h \
	include/gammawalk/core/poly.h \
	include/gammawalk/core/product.h \
	include/gammawalk/core/psi.h \
	include/gammawalk/core/residues.h \
	include/gammawalk/core/rng.h \
	include/gammawalk/core/roots.h \
	include/gammawalk/core/roots_poly.h \
	include/gammawalk/core/sample.h \
	include/gammawalk/core/sequence.h \
	include/gammawalk/core/shuffle.h \
	include/gammawalk/core/spans.h \
	include/gammawalk/core/tally.h \
	include/gammawalk/core/trees.h \
	include/gammawalk/core/vertices.h \
	include/gammawalk/core/walk.h \
	include/gammawalk/core/work.h \
	include/gammawalk/explore/atomic_file.h \
	include/gammawalk/explore/call.h \
	include/gammawalk/explore/command.h \
	include/gammawalk/explore/complete.h \
	include/gammawalk/explore/describe.h \
	include/gammawalk/explore/dispatch.h \
	include/gammawalk/explore/fields.h \
	include/gammawalk/explore/history.h \
	include/gammawalk/explore/kept.h \
	include/gammawalk/explore/lesson.h \
	include/gammawalk/explore/lesson_fill.h \
	include/gammawalk/explore/lesson_plan.h \
	include/gammawalk/explore/lesson_texts.h \
	include/gammawalk/explore/narrate.h \
	include/gammawalk/explore/narrate_find.h \
	include/gammawalk/explore/options.h \
	include/gammawalk/explore/practice.h \
	include/gammawalk/explore/practice_exercise.h \
	include/gammawalk/explore/psi_facts.h \
	include/gammawalk/explore/report.h \
	include/gammawalk/explore/report_census.h \
	include/gammawalk/explore/saved.h \
	include/gammawalk/explore/script.h \
	include/gammawalk/explore/session.h \
	include/gammawalk/explore/state.h \
	include/gammawalk/explore/walk_facts.h \
	include/gammawalk/explore/working.h \
	include/gammawalk/explore/working_parts.h \
	include/gammawalk/text/bit_list.h \
	include/gammawalk/text/blank.h \
	include/gammawalk/text/buffer.h \
	include/gammawalk/text/census_export.h \
	include/gammawalk/text/columns.h \
	include/gammawalk/text/degrees.h \
	include/gammawalk/text/diagram.h \
	include/gammawalk/text/diagram_plans.h \
	include/gammawalk/text/document.h \
	include/gammawalk/text/encoding.h \
	include/gammawalk/text/escape.h \
	include/gammawalk/text/exponent.h \
	include/gammawalk/text/expression.h \
	include/gammawalk/text/figure.h \
	include/gammawalk/text/figure_geometry.h \
	include/gammawalk/text/idiom.h \
	include/gammawalk/text/items.h \
	include/gammawalk/text/json.h \
	include/gammawalk/text/layout.h \
	include/gammawalk/text/markup.h \
	include/gammawalk/text/notation.h \
	include/gammawalk/text/numeral.h \
	include/gammawalk/text/operand.h \
	include/gammawalk/text/parser.h \
	include/gammawalk/text/preamble.h \
	include/gammawalk/text/read.h \
	include/gammawalk/text/ring.h \
	include/gammawalk/text/run_of_powers.h \
	include/gammawalk/text/sketch.h \
	include/gammawalk/text/source.h \
	include/gammawalk/text/svg.h \
	include/gammawalk/text/table.h \
	include/gammawalk/text/title.h \
	include/gammawalk/text/token.h \
	include/gammawalk/text/tree_table.h \
	include/gammawalk/text/words.h \
	include/gammawalk/text/wrap.h \
	include/gammawalk/text/write.h \
	include/gammawalk/text/write_walk.h \
	include/gammawalk/tui/busy.h \
	include/gammawalk/tui/draw.h \
	include/gammawalk/tui/editor.h \
	include/gammawalk/tui/explorer.h \
	include/gammawalk/tui/frame.h \
	include/gammawalk/tui/input.h \
	include/gammawalk/tui/join_rows.h \
	include/gammawalk/tui/keys.h \
	include/gammawalk/tui/menu.h \
	include/gammawalk/tui/pictures.h \
	include/gammawalk/tui/prompt.h \
	include/gammawalk/tui/scroller.h \
	include/gammawalk/tui/signals.h \
	include/gammawalk/tui/terminal.h \
	include/gammawalk/tui/ui.h \
	include/gammawalk/tui/view.h \
	tests/bench/timing.h \
	tests/fuzz/reader.h \
	tests/support/check.h \
	tests/support/plain.h \
	tests/support/run.h \
	tests/support/terminal.h \
	tests/terminal/user.h \
	tests/text/reading.h

dist_lessons_DATA = \
	src/lessons/01-span.lesson \
	src/lessons/02-graph.lesson \
	src/lessons/03-greedy.lesson \
	src/lessons/04-joining+theorem13.lesson \
	src/lessons/05-generator+theorem19.lesson \
	src/lessons/06-minpoly+theorem20.lesson \
	src/lessons/07-census.lesson \
	src/lessons/08-theorem1+find.lesson \
	src/lessons/11-example1.lesson \
	src/lessons/12-example2+table2.lesson \
	src/lessons/13-example3+figure1.lesson \
	src/lessons/14-example4+figure2.lesson \
	src/lessons/15-example5.lesson \
	src/lessons/16-example6.lesson \
	src/lessons/17-example7.lesson \
	src/lessons/18-example8.lesson \
	src/lessons/21-table1.lesson \
	src/lessons/23-table3.lesson \
	src/lessons/24-table4.lesson \
	src/lessons/33-figure3.lesson

support_sources = \
	tests/support/check.c \
	tests/support/plain.c \
	tests/support/run.c \
	tests/support/terminal.c

test_programs = \
	tests/cli/test_program \
	tests/core/test_bits \
	tests/core/test_census \
	tests/core/test_completion \
	tests/core/test_field \
	tests/core/test_find \
	tests/core/test_generator \
	tests/core/test_joining \
	tests/core/test_kernels \
	tests/core/test_period \
	tests/core/test_sequence \
	tests/docs/test_examples \
	tests/docs/test_reference \
	tests/explore/test_census_command \
	tests/explore/test_commands \
	tests/explore/test_explain \
	tests/explore/test_explain_layout \
	tests/explore/test_export \
	tests/explore/test_find_command \
	tests/explore/test_history \
	tests/explore/test_inputs \
	tests/explore/test_lesson_files \
	tests/explore/test_lessons \
	tests/explore/test_paper \
	tests/explore/test_practice \
	tests/explore/test_saved \
	tests/terminal/test_arcs \
	tests/terminal/test_display \
	tests/terminal/test_monkey \
	tests/terminal/test_prompt \
	tests/terminal/test_shell \
	tests/terminal/test_signals \
	tests/terminal/test_views \
	tests/text/test_diagram \
	tests/text/test_escape \
	tests/text/test_figure \
	tests/text/test_read_bits \
	tests/text/test_read_files \
	tests/text/test_read_limits \
	tests/text/test_read_poly \
	tests/text/test_read_vertices \
	tests/text/test_roundtrip \
	tests/text/test_source \
	tests/text/test_write

other_files = \
	docs/architecture.md \
	docs/input.md \
	docs/join.png \
	docs/lessons.md \
	docs/performance.md \
	docs/walk.png \
	tests/bench/ntl_gcd.cpp \
	tests/fixtures/version1-large.gw \
	tests/fixtures/version1-small.gw \
	tests/fuzz/commands.dict \
	tests/fuzz/fuzz_bits.c \
	tests/fuzz/fuzz_commands.c \
	tests/fuzz/fuzz_cycles.c \
	tests/fuzz/fuzz_poly.c \
	tests/fuzz/fuzz_source.c \
	tests/fuzz/fuzz_vertices.c \
	tests/fuzz/readers.dict \
	tests/fuzz/run
