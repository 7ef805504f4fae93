#include "support/tools.h"

#include "gammawalk/core/base/memory.h"
#include "support/run.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { NOT_INSTALLED = 127 };

const char *const latex_engines[LATEX_ENGINES] = {"pdflatex", "lualatex"};

static void skip_without(const char *what)
{
    print_message("skipped, since %s is not installed\n", what);
    skip();
}

/* Returns whether the command succeeded. What it printed is in the file "said". */
static bool succeeds(const char *const *command)
{
    const char *folder = scratch_path("");
    const pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        const int said = chdir(folder) == 0 ? creat("said", 0600) : -1;
        if (said < 0 || dup2(said, STDOUT_FILENO) < 0 || dup2(said, STDERR_FILENO) < 0) {
            _exit(1);
        }
        execvp(command[0], (char *const *)command);
        _exit(NOT_INSTALLED);
    }
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    if (WIFEXITED(status) && WEXITSTATUS(status) == NOT_INSTALLED) {
        skip_without(command[0]);
    }
    return status == 0;
}

char *run_tool(const char *const *command)
{
    assert_true(succeeds(command));
    return read_file(scratch_path("said"));
}

char *latex_log(void)
{
    return read_file(scratch_path("compiled.log"));
}

/* Only after a failure is it worth asking whether TeX is whole. */
static void skip_without_packages(const char *engine)
{
    static const char *const files[] = {"tikz.sty", "beamer.cls", "luaotfload.sty",
                                        "lmroman10-regular.otf"};
    for (size_t i = 0; i < (strcmp(engine, "lualatex") == 0 ? GW_COUNT(files) : 2); i++) {
        if (!succeeds((const char *[]){"kpsewhich", files[i], NULL})) {
            skip_without(files[i]);
        }
    }
}

size_t compile_latex(const char *engine, const char *path)
{
    static const char *const faults[] = {"\n! ", "Overfull", "Missing character",
                                         "gammawalk Warning"};
    if (getenv("GAMMAWALK_SKIP_TEX") != NULL) {
        print_message("skipped, since GAMMAWALK_SKIP_TEX is set\n");
        skip();
    }
    char *const file = strdup(path);
    remove(scratch_path("compiled.aux"));
    const bool ok = succeeds((const char *[]){engine, "-interaction=batchmode", "-halt-on-error",
                                              "-jobname=compiled", file, NULL});
    free(file);
    if (!ok) {
        skip_without_packages(engine);
    }
    char *const log = latex_log();
    for (size_t i = 0; i < GW_COUNT(faults); i++) {
        const char *const fault = strstr(log, faults[i]);
        if (fault != NULL) {
            fail_msg("%s says: %.600s", engine, fault);
        }
    }
    assert_true(ok);
    static const char written[] = "Output written on compiled.pdf (";
    const char *const count = strstr(log, written);
    const size_t pages = count != NULL ? strtoul(count + strlen(written), NULL, 10) : 0;
    free(log);
    return pages;
}
