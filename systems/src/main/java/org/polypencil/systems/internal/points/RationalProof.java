package org.polypencil.systems.internal.points;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.TooLargeException;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.systems.internal.equations.Equation;
import org.polypencil.systems.internal.equations.Equations;
import org.polypencil.systems.internal.equations.Exponents;
import org.polypencil.systems.internal.equations.Term;
import org.polypencil.systems.internal.exact.StandardMonomials;
import org.polypencil.systems.internal.rings.RationalPolynomials;

/**
 * Proves the multiplicity m of a solution a with short Gaussian rational coordinates, in exact arithmetic. Adding the
 * powers (xⱼ − aⱼ)ᵐ⁺¹ to the equations leaves a as the only solution. If the quotient ring then has dimension m, the
 * m-th power of the maximal ideal lies in the next, so by Nakayama's lemma it was already zero in the local ring.
 */
final class RationalProof {
    private static final int DENOMINATOR_BITS = 40;
    private static final long WORK = 1_000_000_000L;

    private RationalProof() {}

    /** Returns the exact solution that the point stands for, or an empty list if nothing is proved. */
    static List<GaussianRational> of(Equations equations, Point point) {
        List<GaussianRational> guess = new ArrayList<>();
        for (GaussianRational x : point.exact()) {
            guess.add(shortFraction(x.realNumerator(), x.denominator())
                    .plus(shortFraction(x.imaginaryNumerator(), x.denominator()).times(GaussianRational.I)));
        }
        Wide[] values = guess.stream().map(Wide.ARITHMETIC::of).toArray(Wide[]::new);
        if (!point.meets(Point.of(values, point.errors(), 1, values))) {
            return List.of();
        }
        try {
            return hasMultiplicity(equations, guess, point.multiplicity()) ? guess : List.of();
        } catch (TooLargeException unproved) {
            return List.of();
        }
    }

    /** Returns the last convergent whose denominator is short. */
    private static GaussianRational shortFraction(BigInteger numerator, BigInteger denominator) {
        BigInteger[] older = {BigInteger.ZERO, BigInteger.ONE};
        BigInteger[] newer = {BigInteger.ONE, BigInteger.ZERO};
        BigInteger dividend = numerator.abs();
        for (BigInteger divisor = denominator; divisor.signum() != 0; ) {
            BigInteger[] division = dividend.divideAndRemainder(divisor);
            BigInteger[] next = {
                older[0].add(division[0].multiply(newer[0])), older[1].add(division[0].multiply(newer[1]))
            };
            if (next[1].bitLength() > DENOMINATOR_BITS) {
                break;
            }
            older = newer;
            newer = next;
            dividend = divisor;
            divisor = division[1];
        }
        return GaussianRational.of(numerator.signum() < 0 ? newer[0].negate() : newer[0], BigInteger.ZERO, newer[1]);
    }

    /** The imaginary unit is one more unknown, which doubles the dimension. */
    private static boolean hasMultiplicity(Equations equations, List<GaussianRational> point, int multiplicity) {
        int n = equations.unknowns();
        Work budget = new Work("the proof of a multiplicity", WORK);
        List<Equation> generators = new ArrayList<>(equations.list());
        for (int j = 0; j < n; j++) {
            budget.spend(100.0 * multiplicity * multiplicity);
            generators.add(power(n, j, point.get(j), multiplicity + 1));
        }
        List<int[]> leads = RationalPolynomials.leadsOverGaussianRationals(new Equations(n, generators), budget);
        return StandardMonomials.count(leads, n + 1, budget).equals(BigInteger.valueOf(2L * multiplicity));
    }

    private static Equation power(int unknowns, int unknown, GaussianRational root, int exponent) {
        List<Term> terms = new ArrayList<>();
        GaussianRational coefficient = GaussianRational.ONE;
        for (int k = exponent; k >= 0 && !coefficient.isZero(); k--) {
            terms.add(new Term(Exponents.shifted(new int[unknowns], unknown, k), coefficient));
            coefficient = coefficient
                    .times(root)
                    .times(GaussianRational.of(-k))
                    .dividedBy(GaussianRational.of(exponent - k + 1L));
        }
        return new Equation(terms);
    }
}
