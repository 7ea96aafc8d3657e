/* What a user gets from `cmake --install` and from the Debian package, outside the checkout. */
#include "tests/support/shell.h"
#include "tests/support/test.h"

#ifdef __SANITIZE_ADDRESS__
#define SANITIZERS "-fsanitize=address,undefined"
#else
#define SANITIZERS ""
#endif

static const char EXAMPLE_ANSWER[] = "x1 is true\nx2 is true\nx3 is false\n";

static void install(void) {
    shell_ok("cmake --install $BUILD --prefix $PWD/elsewhere && mv elsewhere usr");
}

TEST(the_example_builds_with_pkg_config_and_with_cmake) {
    install();
    Run run = shell_ok("export PKG_CONFIG_PATH=$(dirname $(find $PWD/usr -name cnf2poly.pc)) && "
                       "cp usr/share/doc/cnf2poly/examples/library.c . && "
                       "cc -std=c99 -pedantic -Wall -Werror " SANITIZERS " library.c "
                       "$(pkg-config --cflags --libs cnf2poly) -o library && "
                       "LD_LIBRARY_PATH=$(pkg-config --variable libdir cnf2poly) ./library");
    CHECK_CONTAINS(run.out, "proved minimum by witnesses");
    CHECK_CONTAINS(run.out, EXAMPLE_ANSWER);
    file_write("CMakeLists.txt", "cmake_minimum_required(VERSION 3.20)\nproject(user C)\n"
                                 "find_package(cnf2poly 0.1 REQUIRED)\n"
                                 "add_executable(user library.c)\n"
                                 "target_link_libraries(user cnf2poly::cnf2poly)\n");
    run = shell_ok("cmake -B b -DCMAKE_PREFIX_PATH=$PWD/usr -DCMAKE_C_FLAGS='" SANITIZERS "' && "
                   "cmake --build b && b/user");
    CHECK_CONTAINS(run.out, EXAMPLE_ANSWER);
}

/* output.txt is what the program printed with the library of that release. */
TEST(a_program_for_the_first_release_runs_unchanged) {
    shell_ok("cp $PROJECT/tests/api/release-0.1/* . && "
             "run() { cc -std=c99 -Wall -Werror " SANITIZERS " program.c -L$BUILD -lcnf2poly && "
             "LD_LIBRARY_PATH=$BUILD ./a.out | diff - output.txt; } && "
             "run && readelf -d a.out | grep -F '[libcnf2poly.so.0]' && "
             "cp $PROJECT/api/cnf2poly.h . && run");
}

/* Fedora has <picosat.h>, and Debian <picosat/picosat.h>. */
TEST(configuring_finds_picosats_header_in_either_place) {
    Run run = shell_run("mkdir flat && echo '#error the flat header' > flat/picosat.h && "
                        "cmake -S $PROJECT -B b -G 'Unix Makefiles' -DCMAKE_INCLUDE_PATH=$PWD/flat "
                        "-DBUILD_TESTING=OFF -DCNF2POLY_CADICAL=OFF && make -C b sat/picosat.o");
    CHECK_CONTAINS(run.err, "#error the flat header");
}

TEST(configuring_refuses_a_libplanarity_with_other_names) {
    shell_ok("mkdir -p five/planarity && echo 'void *gp_New(void);' > five/planarity/graph.h");
    Run run = shell_run("cmake -S $PROJECT -B b -DCMAKE_INCLUDE_PATH=$PWD/five");
    CHECK(run.status != 0);
    CHECK_CONTAINS(run.err, "needs libplanarity 3 or 4");
}

TEST(the_library_exports_its_header_and_nothing_else) {
    shell_ok("diff <(nm -D --defined-only $BUILD/libcnf2poly.so | awk '$2 == \"T\" {print $3}') "
             "<(grep -o 'cnf2poly_[a-z_]*(' $PROJECT/api/cnf2poly.h | tr -d '(' | LC_ALL=C sort)");
}

TEST(manual_pages_and_completion_are_installed_and_work) {
    install();
    Run run = shell_ok("groff -man -ww -Tascii -P-cbou usr/share/man/man1/{cnf2poly,sqcover}.1");
    CHECK_TEXT(run.err, "");
    CHECK_CONTAINS(run.out, "--planar-cnf");
    CHECK_CONTAINS(run.out, "sqcover check [OPTIONS]");
    run = shell_ok(
        "for file in usr/share/bash-completion/completions/*; do . $file; done; "
        "try() { COMP_WORDS=(\"$@\"); COMP_CWORD=$(($# - 1)); _$1; echo ${COMPREPLY[*]}; }; "
        "try cnf2poly ver; try cnf2poly verify --exa; try cnf2poly --kit c; "
        "try sqcover --max");
    CHECK_TEXT(run.out, "verify\n--exact\ncompact\n--max-side\n");
}

TEST(the_debian_package_names_its_libraries_and_runs_the_main_job) {
    shell_ok("cpack --config $BUILD/CPackConfig.cmake -B $PWD && dpkg-deb -x cnf2poly_*.deb root");
    Run run = shell_ok("dpkg-deb -f cnf2poly_*.deb Depends");
    CHECK_CONTAINS(run.out, "picosat");
    CHECK_CONTAINS(run.out, "libplanarity");
    CHECK_CONTAINS(run.out, "libxml2");
    run = shell_ok(
        "dpkg-deb -I cnf2poly_*.deb triggers && PKG_CONFIG_PATH=$(dirname $(find $PWD/root "
        "-name cnf2poly.pc)) pkg-config --variable libdir cnf2poly | xargs ls");
    CHECK_CONTAINS(run.out, "activate-noawait ldconfig\n");
    CHECK_CONTAINS(run.out, "libcnf2poly.so\n");
    shell_ok("zgrep -E '^.TH SQCOVER 1 20[0-9]{2}-' root/usr/share/man/man1/sqcover.1.gz");
    /* The project has no mail address. */
    run = shell_run("lintian cnf2poly_*.deb > tags; grep -q malformed-contact tags || echo no run; "
                    "grep -v 'malformed-contact\\|bogus-mail-host' tags");
    CHECK_TEXT(run.out, "");
    run = shell_ok("root/usr/bin/cnf2poly verify root/usr/share/doc/cnf2poly/examples/slide.cnf "
                   "-o slide --json");
    CHECK(run_bool(run, "agrees"));
    CHECK(run_bool(shell_ok("root/usr/bin/sqcover check slide.wkt slide.cover --json"), "optimal"));
}
