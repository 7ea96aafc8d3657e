/* The manual's `bash` blocks, which build and install, work in a fresh clone. It is slow. */
#include "tests/support/shell.h"
#include "tests/support/test.h"

/* scripts/test is left out: it is running. */
TEST(a_fresh_clone_builds_runs_and_installs_as_the_manual_says) {
    shell_ok(
        "if test -e $PROJECT/.git; then git clone -q file://$PROJECT clone; else mkdir clone && "
        "tar -C $PROJECT --exclude './build*' -c . | tar -C clone -x; fi");
    shell_ok("export HOME=$PWD && cd clone && "
             "sed -n '/^```bash$/,/^```$/{/^```\\|^scripts.test/!p}' README.md docs/*.md "
             "> ../commands && bash -o pipefail -ex ../commands > ../output");
    shell_ok("sed -n '/^```text$/,/^```$/{/^```/!p}' clone/docs/install.md | "
             "diff - <(grep -A 3 'the target is' output)");
    Run run = shell_ok("cd clone && grep -m 1 -oP '^\\$ \\Kbuild/cnf2poly .*' README.md | bash -e");
    CHECK_CONTAINS(run.out, "Verified: the formula is satisfiable");
    shell_ok("test -s clone/slide.wkt && test -s clone/slide.svg && mv clone moved && "
             ".local/bin/cnf2poly verify moved/examples/pigeons.cnf");
}
