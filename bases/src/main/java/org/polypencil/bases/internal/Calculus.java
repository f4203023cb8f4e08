package org.polypencil.bases.internal;

import java.util.Arrays;
import java.util.function.Function;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.BigComplex;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;

/**
 * Antiderivatives and compositions in any basis. Both are simple in powers of x, which lose digits. So the precision is
 * doubled until the result no longer changes, and only that is rounded.
 */
public final class Calculus {
    /** The most work, in nominal nanoseconds. */
    private static final double WORK = 6e10;

    private static final Family POWERS = RecurrenceFamily.plain(Recurrence.MONOMIAL);

    private Calculus() {}

    /** Returns the antiderivative that is 0 at a point, in a family that fits one grade more. */
    public static Wide[] integral(Expansion p, double from, Family target) {
        double operations = p.family().isMonomial() ? p.grade() : 2 * Math.pow(p.grade(), 2);
        return settled(operations, numbers -> {
            BigComplex[] powers = powers(p, numbers);
            BigComplex[] integral = numbers.zeros(powers.length + 1);
            BigComplex start = numbers.of(from);
            for (int k = powers.length; k > 0; k--) {
                integral[k] = powers[k - 1].dividedBy(numbers.of(k));
                integral[0] = integral[0].minus(integral[k]).times(start);
            }
            return Algebra.converted(integral, POWERS, target, numbers);
        });
    }

    /** Returns p(q(x)) by Horner's rule, in a family that fits the product of the grades. */
    public static Wide[] composition(Expansion p, Expansion q, Family target) {
        int grade = p.grade() * q.grade();
        return settled(Math.pow(grade, 2) + Math.pow(p.grade(), 2), numbers -> {
            BigComplex[] powers = powers(p, numbers);
            Space<BigComplex> inner = q.family().space(q.grade(), numbers);
            Space<BigComplex> space = target.space(grade, numbers);
            BigComplex[] unit = space.one();
            BigComplex[] sum = Vectors.times(unit, powers[p.grade()]);
            for (int k = p.grade() - 1; k >= 0; k--) {
                for (int raised = 0; raised < q.grade(); raised++) {
                    unit = space.raise(unit);
                }
                sum = Vectors.plusMultiple(inner.substitute(numbers.of(q.coefficients()), space, sum), powers[k], unit);
            }
            return space.fromWorking(sum);
        });
    }

    private static BigComplex[] powers(Expansion p, Arithmetic<BigComplex> numbers) {
        return Algebra.converted(numbers.of(p.coefficients()), p.family(), POWERS, numbers);
    }

    private static Wide[] settled(double operations, Function<Arithmetic<BigComplex>, BigComplex[]> computation) {
        Work work = new Work("keeping the digits of so high a grade", WORK);
        Wide[] last = {};
        for (int bits = 128; ; bits *= 2) {
            work.spend(operations * (3000 + 4.0 * bits));
            Wide[] result = Arrays.stream(computation.apply(BigComplex.arithmetic(bits)))
                    .map(BigComplex::wide)
                    .toArray(Wide[]::new);
            if (last.length > 0
                    && Substitution.agree(last, result, Vectors.largest(result).abs())) {
                return result;
            }
            last = result;
        }
    }
}
