/* Putting what the program writes through other people's tools. They run in the scratch folder of
 * run.h, and each function skips its test, with a message, if the tool is not installed. */
#ifndef GAMMAWALK_TESTS_TOOLS_H
#define GAMMAWALK_TESTS_TOOLS_H

#include <stddef.h>

/* Runs a command, whose last word is NULL. It must succeed. Returns all that it printed; release
 * that with free. */
char *run_tool(const char *const *command);

enum { LATEX_ENGINES = 2 };

/* "pdflatex" and "lualatex". */
extern const char *const latex_engines[LATEX_ENGINES];

/* Compiles a file, whose path may begin at the scratch folder, and returns its number of pages. An
 * error, an overfull box, a missing character or a figure too small to read fails the test.
 * TeX is slow, so the test is skipped if the environment has GAMMAWALK_SKIP_TEX. */
size_t compile_latex(const char *engine, const char *path);

/* TeX's log of that run. Release it with free. */
char *latex_log(void);

#endif
