/* CaDiCaL as a backend. It is C++ because CaDiCaL's C interface cannot log proofs. */
#include <cadical.hpp>
#include <climits>
#include <cstdlib>

extern "C" {
#include "sat/engine.h"
}

namespace {

/* A conflict counts as this many propagations, and an assumption as one. */
constexpr uint64_t WORK_PER_CONFLICT = 100;

/* It passes on the monitor's stop, and counts work. */
class Listener final : public CaDiCaL::Terminator, public CaDiCaL::Learner {
  public:
    explicit Listener(const Monitor *followed) : monitor(followed) {
    }

    bool terminate() override {
        return monitor_stopped(monitor);
    }

    bool learning(int /* size */) override {
        conflicts++;
        return false;
    }

    void learn(int /* literal */) override {
    }

    uint64_t conflict_count() const {
        return conflicts;
    }

  private:
    const Monitor *monitor;
    uint64_t conflicts = 0;
};

struct Solver {
    Listener listener;
    uint64_t assumptions;
    CaDiCaL::Solver cadical;
};

CaDiCaL::Solver &cadical_of(void *solver) {
    return static_cast<Solver *>(solver)->cadical;
}

void *create(const EngineOptions *options) {
    auto *solver = new Solver{Listener(options->monitor), 0, {}};
    CaDiCaL::Solver &cadical = solver->cadical;
    cadical.set("quiet", 1);
    cadical.set("profile", 0);
    cadical.set("seed", static_cast<int>(options->seed % INT_MAX));
    cadical.set("phase", !options->prefers_false);
    /* These guesses would be tried again at each call, and know no budget. */
    cadical.set("lucky", 0);
    /* A release ignores the options that it lacks. Factoring adds variables, whose numbers are ours
     * and whose lemmas are not RUP. Sweeping allocates with malloc, and aborts if that fails. */
    cadical.set("factor", 0);
    cadical.set("sweep", 0);
    if (options->log && !options->is_one_shot) {
        /* It would bring back the clauses of a removed variable without logging them. */
        cadical.set("elim", 0);
        cadical.set("fastelim", 0);
        cadical.set("decompose", 0);
    }
    if (options->log) {
        cadical.set("binary", 0);
        cadical.trace_proof(options->log->stream, "the log");
    }
    cadical.connect_terminator(&solver->listener);
    cadical.connect_learner(&solver->listener);
    /* Naming the last variable creates all. The call for just that differs between releases. */
    if (options->variable_count) {
        cadical.freeze(options->variable_count);
        cadical.melt(options->variable_count);
    }
    return solver;
}

void release(void *solver) {
    delete static_cast<Solver *>(solver);
}

/* A variable comes into being when it is first used. */
void add_variable(void * /* solver */) {
}

void add_literal(void *solver, int literal) {
    cadical_of(solver).add(literal);
}

void assume(void *solver, int literal) {
    static_cast<Solver *>(solver)->assumptions++;
    cadical_of(solver).assume(literal);
}

int solve(void *solver, uint64_t budget) {
    uint64_t conflicts = budget / WORK_PER_CONFLICT + 1;
    cadical_of(solver).limit("conflicts", conflicts > INT_MAX ? -1 : static_cast<int>(conflicts));
    return cadical_of(solver).solve();
}

uint64_t work(void *solver) {
    const auto *own = static_cast<Solver *>(solver);
    return own->listener.conflict_count() * WORK_PER_CONFLICT + own->assumptions;
}

/* Releases differ in what `val` says of a negative literal. */
bool is_true(void *solver, int literal) {
    return (cadical_of(solver).val(std::abs(literal)) > 0) == (literal > 0);
}

bool has_failed(void *solver, int assumption) {
    return cadical_of(solver).failed(assumption);
}

} // namespace

const Backend cadical_backend = {create, release, add_variable, add_literal, assume,
                                 solve,  work,    is_true,      has_failed};
