#!/usr/bin/env bash
# Installs the project outside the checkout and uses it: check.sh deb|clone|fetch|pip SOURCE BUILD
set -euxo pipefail
way=$1 source=$2 build=$3
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
unset GSEARCH_INDEX MAKEFLAGS PYTHONPATH

mkdir user
# shellcheck disable=SC2016
sed -n '/^```c$/,/^```$/p' "$source/README.md" | grep -v '```' >user/example.c

# A repository of the files as they are now, committed or not.
publish() {
    mkdir origin
    tar -C "$source" --exclude=./.git --exclude='./build*' -c . | tar -C origin -x
    git -C origin init -q -b main
    git -C origin add -A
    git -C origin -c user.name=test -c user.email=test@localhost commit -qm 'All files'
}

check_example() {
    test "$("$1" index.gidx graffe | xargs)" = 'gaffe 1 giraffe 1'
}

# The arguments are the CMake lines that bring the library in.
check_with_cmake() {
    printf '%s\n' 'cmake_minimum_required(VERSION 3.18)' 'project(user C)' "$@" \
        'add_executable(shared example.c)' 'target_link_libraries(shared gsearch::gsearch)' \
        'add_executable(static example.c)' 'target_link_libraries(static gsearch::static)' \
        >user/CMakeLists.txt
    cmake -S user -B user/build -DCMAKE_BUILD_TYPE=Debug -DCMAKE_PREFIX_PATH="$scratch/usr"
    cmake --build user/build -j 2 --target shared static
    check_example user/build/shared
    check_example user/build/static
}

check_library() {
    local libraries flags
    libraries=$(dirname "$(find usr -name libgsearch.a)")
    read -ra flags < <(PKG_CONFIG_PATH=$libraries/pkgconfig pkg-config --cflags --libs gsearch)
    cc -std=c11 -Wall -Wextra -Werror user/example.c "${flags[@]}" -o example
    LD_LIBRARY_PATH=$libraries check_example ./example
    read -ra flags < <(PKG_CONFIG_PATH=$libraries/pkgconfig pkg-config --static --cflags --libs gsearch)
    cc -static user/example.c "${flags[@]}" -o alone
    check_example ./alone
    grep -q 'NEEDED.*\[libgsearch.so.1\]' <(readelf -d example)
    grep -v '^typedef' usr/include/gsearch.h | grep -oE '\bgs_[a-z_]+\(' | tr -d '(' | sort -u >declared
    nm -D --defined-only "$libraries/libgsearch.so" | awk '$2 != "A" { print $3 }' |
        sed 's/@@GSEARCH_[0-9.]*$/ versioned/' | sort | diff - <(sed 's/$/ versioned/' declared)
    nm -g --defined-only "$libraries/libgsearch.a" | awk 'NF == 3 { print $3 }' | sort | diff - declared
    check_with_cmake 'find_package(gsearch 1.0 REQUIRED)'
}

check_commands() {
    local PATH=$scratch/usr/bin:$PATH
    gidx build /usr/share/dict/american-english
    test "$(gsearch -k 1 graffe | xargs)" = 'gaffe 1 giraffe 1'
    test "$(echo Teh frend | gspell -r en --fix)" = 'The friend'
    for command in gidx gsearch gdist gspell gjoin gsearch-cluster; do
        LC_ALL=C MANWIDTH=200 man --warnings -M usr/share/man $command >page 2>warnings
        test ! -s warnings
        for option in $($command --help | grep -oE -- '--[a-z][a-z-]+'); do
            grep -q -- "$option" page
        done
    done
    test "$(gsearch-cluster --version | cut -d' ' -f2)" = "$(gidx --version | cut -d' ' -f2)"
    # shellcheck source=packaging/completion.bash
    . usr/share/bash-completion/completions/gsearch
    COMP_CWORD=1 _gsearch_complete gsearch --exp gsearch
    test "${COMPREPLY[*]}" = --explain
    COMP_CWORD=2 _gsearch_complete gspell qw -r
    test "${COMPREPLY[*]}" = 'qwerty qwertz'
    COMP_CWORD=2 _gsearch_complete gidx st rules
    test "${COMPREPLY[*]}" = stored
    COMP_CWORD=2 _gsearch_complete gjoin st -r
    test -z "${COMPREPLY[*]}"
    COMP_CWORD=2 _gsearch_complete gspell st rules
    test -z "${COMPREPLY[*]}"
}

# The argument is a Python that should find the package.
check_python() {
    test "$("$1" -c 'import gsearch, importlib.resources as resources
assert resources.files(gsearch).joinpath("py.typed").is_file()
print(gsearch.__version__, gsearch.Index.from_entries(["gaffe"]).search("graffe")[0].word)')" = \
        "$("$build/gidx" --version | cut -d' ' -f2) gaffe"
}

check_bindings() {
    PYTHONPATH=usr/lib/python3/dist-packages check_python /usr/bin/python3
    test "$(LD_LIBRARY_PATH=$(dirname "$(find usr -name libgsearch.a)") sqlite3 \
        -cmd '.load libgsearch_sqlite' :memory: "SELECT gdist('kitten', 'sitting')")" = 3.0
}

pip() {
    CMAKE_BUILD_TYPE=Debug venv/bin/pip --no-cache-dir --disable-pip-version-check "$@"
}

case $way in
deb)
    (umask 077 && cpack --config "$build/CPackConfig.cmake" -B packed) 2>warnings
    if grep Warning warnings; then exit 1; fi
    grep -q '^libgsearch 1 gsearch (>= ' <(dpkg-deb -I packed/gsearch_*.deb shlibs)
    grep -q ldconfig <(dpkg-deb -I packed/gsearch_*.deb postinst)
    test "$(dpkg-deb -c packed/gsearch_*.deb | cut -c1-10 | LC_ALL=C sort -u | xargs)" = \
        '-rw-r--r-- -rwxr-xr-x drwxr-xr-x lrwxrwxrwx'
    for needed in libc6 liblmdb0 libxxhash0 libutf8proc2; do
        grep -q "$needed" <(dpkg-deb -f packed/gsearch_*.deb Depends)
    done
    dpkg-deb -x packed/gsearch_*.deb .
    check_commands
    check_library
    check_bindings
    ;;
clone)
    publish
    git clone -q "file://$scratch/origin" clone
    /usr/bin/python3 -m venv venv
    (cd clone && ln -s ../venv . && pip install --no-index --config-settings build-dir=build .)
    check_python venv/bin/python
    pip uninstall -y gsearch
    pip install --no-index --config-settings build-dir=build -e ./clone
    cp clone/bindings/python/gsearch/__init__.py unedited
    echo 'edited = True' >>clone/bindings/python/gsearch/__init__.py
    venv/bin/python -c 'from gsearch import edited'
    cp unedited clone/bindings/python/gsearch/__init__.py
    check_python venv/bin/python
    pip uninstall -y gsearch
    pip wheel --no-index --config-settings build-dir=build ./clone
    cmake --build clone/build -j 2
    cmake --install clone/build --prefix "$scratch/usr"
    rm -rf clone
    check_commands
    check_library
    check_bindings
    pip install --no-index gsearch-*-abi3-*.whl
    check_python venv/bin/python
    test -x venv/bin/gsearch-cluster
    ;;
pip)
    publish
    /usr/bin/python3 -m venv venv
    if PKG_CONFIG_LIBDIR=/nowhere pip install --no-index ./origin >refusal 2>&1; then exit 1; fi
    grep 'apt install liblmdb-dev' refusal
    pip install --no-index "git+file://$scratch/origin"
    rm -rf origin
    check_python venv/bin/python
    ;;
fetch)
    publish
    "$build/gidx" build /usr/share/dict/american-english
    check_with_cmake 'include(FetchContent)' \
        "FetchContent_Declare(gsearch GIT_REPOSITORY file://$scratch/origin GIT_TAG main)" \
        'FetchContent_MakeAvailable(gsearch)'
    ;;
esac
