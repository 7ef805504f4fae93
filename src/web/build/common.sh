# shellcheck shell=bash disable=SC2034 # the scripts that read this file use its variables
# What the scripts that build the page share. The libraries are kept outside the checkout, in a
# folder whose name changes with the compiler.
set -euo pipefail

jobs=$(nproc)
export NODE_PATH=/usr/share/nodejs # where Debian's emscripten has its JavaScript parser

# emcc takes a third of a second to start, so only the link uses it. These are the flags it passes.
clang=$(command -v "$(em-config LLVM_ROOT)/clang-$(em-config CLANG_ADD_VERSION)")
sysroot=$(em-config CACHE)/sysroot
compile=("$clang" -target wasm32-unknown-emscripten "--sysroot=$sysroot" -DEMSCRIPTEN -D__unix__
    -isystem "$sysroot/include/compat" -mllvm -enable-emscripten-sjlj -mllvm -disable-lsr)

# tool NAME: the path of the LLVM tool that belongs to that compiler.
tool() {
    echo "${clang/clang-/$1-}"
}

compiler=$({ echo "${compile[*]}" && "$clang" --version && cat "$sysroot/include/emscripten/version.h"; } | sha256sum)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/gammawalk/web-${compiler:0:12}
prefix=$cache/installed

# archive LIBRARY FLAG... <FILES: compiles the files into the library, adding to what it holds.
# Each line of the input is a file, and then any flags for that file alone.
archive() {
    local objects
    objects=$(mktemp -d)
    # Files in different folders may share a name, so each object is named after its whole path.
    while read -r file flags; do
        echo "$file $flags -o $objects/${file//\//-}.o"
    done | xargs -P "$jobs" -L 1 "${compile[@]}" -Os -w "-I$prefix/include" "${@:2}" -c
    "$(tool llvm-ar)" rcs "$prefix/lib/lib$1.a" "$objects"/*.o
    rm -r "$objects"
}
