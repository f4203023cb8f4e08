package org.polypencil.gcd.internal.matrices;

import org.polypencil.core.internal.Work;
import org.polypencil.gcd.internal.model.GcdProblem;

/** The work of one search, in units of a fit of a divisor to the inputs. */
final class FitWork {
    private final Work work = new Work("the search for a divisor", Double.POSITIVE_INFINITY);
    private final double unit;

    /** A fit lists each input's matrix in 106 bits, and factors it in doubles. The figures are nominal nanoseconds. */
    FitWork(GcdProblem problem) {
        unit = problem.operands().stream()
                .mapToDouble(operand -> {
                    double n = operand.frame().grade() + 1;
                    double entry = operand.input().family().holdsValues() ? 60 : 15;
                    return 4000 + entry * n * n + (problem.isReal() ? 0.1 : 0.4) * n * n * n;
                })
                .sum();
    }

    /** Returns the work of one fit. */
    double unit() {
        return unit;
    }

    double spent() {
        return work.spent();
    }

    /** Counts work worth so many fits. */
    void charge(double fits) {
        work.spend(fits * unit);
    }
}
