package org.polypencil.systems.internal.exact;

import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.Execution;
import org.polypencil.core.GaussianRational;
import org.polypencil.core.NoConvergenceException;
import org.polypencil.core.internal.Work;
import org.polypencil.core.internal.arithmetic.PrimeField;

/** How many solutions have each multiplicity, and an exact description of them by one polynomial in one unknown. */
public final class Multiplicities {
    private static final long WORK = 30_000_000_000L;
    private static final int DRAWS = 12;

    private final SolutionCount counted;
    private final Execution execution;
    private final SplittableRandom random;
    private final SortedMap<Integer, Integer> counts;

    /**
     * The solutions of one multiplicity: xⱼ = hⱼ(t)/g′(t) at the roots t of a square-free g. Coefficients ascend.
     *
     * @param multiplicity that of each solution
     * @param polynomial g
     * @param numerators the hⱼ
     */
    public record Parametrization(
            int multiplicity, List<GaussianRational> polynomial, List<List<GaussianRational>> numerators) {}

    /** Reads the multiplicities from the characteristic polynomial of a random linear form modulo a random prime. */
    public Multiplicities(SolutionCount counted, Execution execution) {
        this.counted = counted;
        this.execution = execution;
        random = new SplittableRandom(execution.seed() + 2);
        Work budget = new Work("finding the multiplicities exactly", WORK);
        ModularQuotient quotient = null;
        while (quotient == null) {
            quotient = quotient(drawForm(1 << 30), counted.equations().drawField(random), budget);
        }
        counts = degrees(quotient.factors());
    }

    /** Returns the number of solutions of each multiplicity that occurs. */
    public SortedMap<Integer, Integer> counts() {
        return counts;
    }

    /** Returns over Q or Q(i) the solutions whose multiplicity is at least a given one. */
    public List<Parametrization> parametrize(int least, long work) {
        Work budget = new Work("the exact form of the solutions", work);
        int[] form = separatingForm(budget);
        Iterator<List<GaussianRational>> rows = Lifting.of(
                        field -> image(form, least, field, budget), counted.equations(), budget, execution)
                .iterator();
        List<Parametrization> parts = new ArrayList<>();
        for (int multiplicity : counts.tailMap(least).keySet()) {
            parts.add(new Parametrization(
                    multiplicity,
                    rows.next(),
                    Stream.generate(rows::next).limit(form.length).toList()));
        }
        return parts;
    }

    /**
     * Small coefficients keep the numbers short, so larger ones are tried only when two solutions share a value, or
     * when the form is so special at a multiple solution that the image depends on the random functional.
     */
    private int[] separatingForm(Work budget) {
        for (int draw = 0; draw < DRAWS; draw++) {
            int[] form = drawForm(64 << draw);
            PrimeField field = counted.equations().drawField(random);
            int[][] image = image(form, 1, field, budget);
            if (image != null && Arrays.deepEquals(image, image(form, 1, field, budget))) {
                return form;
            }
        }
        throw new NoConvergenceException("no linear form was found that separates the solutions");
    }

    private int[] drawForm(int bound) {
        return random.ints(counted.equations().unknowns(), 1, bound).toArray();
    }

    private @Nullable ModularQuotient quotient(int[] form, PrimeField field, Work budget) {
        int[][] leadForms = counted.leadForms(field, budget);
        return leadForms == null ? null : new ModularQuotient(counted.staircase(), leadForms, form, field, budget);
    }

    private static SortedMap<Integer, Integer> degrees(SortedMap<Integer, UnivariatePolynomialZp64> factors) {
        SortedMap<Integer, Integer> degrees = new TreeMap<>();
        factors.forEach((multiplicity, factor) -> degrees.put(multiplicity, factor.degree()));
        return degrees;
    }

    private int @Nullable [][] image(int[] form, int least, PrimeField field, Work budget) {
        ModularQuotient quotient = quotient(form, field, budget);
        SortedMap<Integer, UnivariatePolynomialZp64> factors = quotient == null ? new TreeMap<>() : quotient.factors();
        if (quotient == null || !degrees(factors).equals(counts)) {
            return null;
        }
        List<UnivariatePolynomialZp64> coordinates = quotient.coordinates(factors, random);
        List<int[]> rows = new ArrayList<>();
        for (UnivariatePolynomialZp64 g : factors.tailMap(least).values()) {
            UnivariatePolynomialZp64[] euclid = UnivariateGCD.PolynomialExtendedGCD(coordinates.get(0), g);
            if (!euclid[0].isOne()) {
                return null;
            }
            UnivariatePolynomialZp64 factor = euclid[1].multiply(g.derivative());
            rows.add(coefficients(g, g.degree() + 1));
            for (UnivariatePolynomialZp64 numerator : coordinates.subList(1, coordinates.size())) {
                rows.add(coefficients(
                        UnivariateDivision.remainder(numerator.clone().multiply(factor), g, false), g.degree()));
            }
        }
        return rows.toArray(int[][]::new);
    }

    private static int[] coefficients(UnivariatePolynomialZp64 polynomial, int length) {
        return IntStream.range(0, length).map(k -> (int) polynomial.get(k)).toArray();
    }
}
