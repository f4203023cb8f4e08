package org.polypencil.pencils.internal.regular;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.polypencil.bases.internal.exact.IntegerLift;
import org.polypencil.bases.internal.exact.RationalPolynomial;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.PrimeField;
import org.polypencil.core.internal.arithmetic.Rational;
import org.polypencil.core.internal.arithmetic.Residue;
import org.polypencil.pencils.internal.model.EigenProblem;
import org.polypencil.pencils.internal.model.MatrixFunction;
import org.polypencil.pencils.internal.model.ResidueMatrix;
import org.polypencil.pencils.internal.model.SumProblem;

/** The polynomial det P for exact data, from its values at 0, 1, 2, … modulo seeded primes. */
final class ExactDeterminant {
    /** The most that the degree may cost for each prime, in the nanoseconds of {@link MatrixFunction#cost}. */
    private static final double BUDGET = 3e8;

    /** A prime can lower the degree but not raise it, and one in 10⁹ does. */
    private static final int PRIMES_FOR_THE_DEGREE = 2;

    private ExactDeterminant() {}

    static boolean isDegreeAffordable(EigenProblem problem) {
        return costOfAPrime(problem) <= BUDGET;
    }

    private static double costOfAPrime(EigenProblem problem) {
        double count = problem.size() * problem.grade() + 1.0;
        return count * (problem.cost() + 20 * count);
    }

    /** Returns the degree, which is the number of finite eigenvalues, or −1 if the determinant is zero. */
    static int degree(EigenProblem problem, SplittableRandom random) {
        int degree = -1;
        for (int k = 0; k < PRIMES_FOR_THE_DEGREE; k++) {
            int[] image = image(problem, PrimeField.draw(random), BigInteger.ONE);
            degree = Math.max(
                    degree,
                    IntStream.range(0, image.length)
                            .filter(power -> image[power] != 0)
                            .max()
                            .orElse(-1));
        }
        return degree;
    }

    /** Returns a multiple of the determinant. Primes are added until two in turn change nothing. */
    static RationalPolynomial of(SumProblem problem, SplittableRandom random, Work work) {
        BigInteger multiple = denominator(problem, work).pow(problem.size());
        IntegerLift lift = new IntegerLift(problem.size() * problem.grade() + 1, work);
        for (int unchanged = 0; unchanged < 2; ) {
            work.spend(costOfAPrime(problem) * (problem.isReal() ? 1 : 2));
            PrimeField field = lift.nextField(random);
            int[] plus = image(problem, field, multiple);
            unchanged =
                    lift.isChangedBy(field, plus, problem.isReal() ? plus : image(problem, field.conjugate(), multiple))
                            ? 0
                            : unchanged + 1;
        }
        return lift.polynomial();
    }

    /** Returns the rough time of {@link #of}, from Hadamard's bound on the determinant. */
    static double cost(SumProblem problem) {
        double bits = problem.size()
                * (1
                        + problem.coefficients().stream()
                                .mapToDouble(c -> c.norm().log2())
                                .max()
                                .orElse(0));
        return (2 + bits / 30) * costOfAPrime(problem);
    }

    /** Returns a common denominator of the basis functions in powers of z. */
    private static BigInteger denominator(SumProblem problem, Work work) {
        BigInteger common = BigInteger.ONE;
        if (!problem.isMonomial()) {
            Arithmetic<Rational> exact = Rational.arithmetic(work);
            for (Rational[] powers :
                    problem.family().space(problem.grade(), exact).functions(exact.zero(), problem.grade())) {
                for (Rational coefficient : powers) {
                    BigInteger denominator = coefficient.value().denominator();
                    common = common.multiply(denominator.divide(common.gcd(denominator)));
                }
            }
        }
        return common;
    }

    /** Returns the ascending coefficients of multiple·det P, by Newton's divided differences. */
    private static int[] image(EigenProblem problem, PrimeField field, BigInteger multiple) {
        int count = problem.size() * problem.grade() + 1;
        Function<Residue, ResidueMatrix> polynomial = problem.modular(field);
        int[] terms = new int[count];
        for (int k = 0; k < count; k++) {
            Checkpoint.pass();
            terms[k] = field.times(polynomial.apply(field.of(k)).determinant().value(), field.image(multiple));
        }
        for (int order = 1; order < count; order++) {
            int inverse = field.inverse(order);
            for (int k = count - 1; k >= order; k--) {
                terms[k] = field.times(field.minus(terms[k], terms[k - 1]), inverse);
            }
        }
        for (int node = count - 2; node >= 0; node--) {
            for (int k = node; k < count - 1; k++) {
                terms[k] = field.minus(terms[k], field.times(node, terms[k + 1]));
            }
        }
        return terms;
    }
}
