package org.polypencil.bases.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.polypencil.core.InvalidInputException;
import org.polypencil.core.Numbers;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Scalar;
import org.polypencil.core.internal.arithmetic.Wide;

/** A basis that obeys a three-term recurrence. */
public final class RecurrenceFamily extends Family {
    private final Recurrence kind;

    private RecurrenceFamily(Recurrence kind, Map<String, Numbers> parameters) {
        super(kind.label(), parameters);
        this.kind = kind;
    }

    /** Returns a basis that has no parameters. */
    public static RecurrenceFamily plain(Recurrence kind) {
        return new RecurrenceFamily(kind, Map.of());
    }

    /** Returns Chebyshev's or Legendre's basis on [−1, 1]. */
    public static RecurrenceFamily orthogonal(Recurrence kind) {
        return new RecurrenceFamily(kind, Map.of(INTERVAL, Numbers.of(-1, 1)));
    }

    /** Returns Jacobi's basis on [−1, 1]. */
    public static RecurrenceFamily jacobi(Numbers exponents) {
        if (exponents.size() != 2 || !exponents.isReal() || !(Math.min(exponents.real(0), exponents.real(1)) > -1)) {
            throw new InvalidInputException("the jacobi basis needs real a and b above -1, got " + exponents);
        }
        Map<String, Numbers> parameters = new LinkedHashMap<>();
        parameters.put("a", exponents.select(0));
        parameters.put("b", exponents.select(1));
        parameters.put(INTERVAL, Numbers.of(-1, 1));
        return new RecurrenceFamily(Recurrence.JACOBI, parameters);
    }

    /** Returns the shifted monomials or Taylor's basis. */
    public static RecurrenceFamily centered(Recurrence kind, Numbers center) {
        if (center.size() != 1) {
            throw new InvalidInputException("center must be one number, got " + center.size());
        }
        return new RecurrenceFamily(kind, Map.of("center", center));
    }

    public static RecurrenceFamily newton(Numbers nodes) {
        return new RecurrenceFamily(Recurrence.NEWTON, Map.of(NODES, nodes));
    }

    public static RecurrenceFamily general(Numbers alpha, Numbers beta, Numbers gamma) {
        if (alpha.size() != beta.size() || alpha.size() != gamma.size()) {
            throw new InvalidInputException("alpha, beta and gamma must be equally long, but have " + alpha.size()
                    + ", " + beta.size() + " and " + gamma.size() + " entries");
        }
        for (int k = 0; k < alpha.size(); k++) {
            if (alpha.real(k) == 0 && alpha.imaginary(k) == 0) {
                throw new InvalidInputException("alpha[" + k + "] is zero, so the recurrence defines no next function");
            }
        }
        Map<String, Numbers> parameters = new LinkedHashMap<>();
        parameters.put("alpha", alpha);
        parameters.put("beta", beta);
        parameters.put("gamma", gamma);
        return new RecurrenceFamily(Recurrence.GENERAL, parameters);
    }

    public Recurrence kind() {
        return kind;
    }

    @Override
    public boolean isMonomial() {
        return kind == Recurrence.MONOMIAL;
    }

    @Override
    public boolean isGraded() {
        return true;
    }

    @Override
    public int fixedGrade() {
        return switch (kind) {
            case NEWTON -> parameter(NODES).size();
            case GENERAL -> parameter("alpha").size();
            default -> -1;
        };
    }

    /** Newton's nodes go on by repeating in turn, and a general recurrence by repeating its last terms. */
    @Override
    public RecurrenceFamily atGrade(int grade) {
        int known = fixedGrade();
        if (known < 0 || known == grade) {
            return this;
        }
        Map<String, Numbers> resized = new LinkedHashMap<>();
        int[] indices = IntStream.range(0, grade)
                .map(k -> known == 0 ? 0 : kind == Recurrence.NEWTON ? k % known : Math.min(k, known - 1))
                .toArray();
        parameters().forEach((key, numbers) -> {
            Numbers source = known > 0 ? numbers : Numbers.of(key.equals("alpha") ? 1 : 0);
            resized.put(key, source.select(indices));
        });
        return new RecurrenceFamily(kind, resized);
    }

    @Override
    public <T extends Scalar<T>> RecurrenceSpace<T> space(int grade, Arithmetic<T> arithmetic) {
        return kind.space(atGrade(grade), grade, arithmetic);
    }

    @Override
    public RecurrenceSpace<Wide> space(int grade) {
        return space(grade, Wide.ARITHMETIC);
    }

    @Override
    public Family on(Numbers interval) {
        if (!parameters().containsKey(INTERVAL)) {
            return super.on(interval);
        }
        Map<String, Numbers> moved = new LinkedHashMap<>(parameters());
        moved.put(INTERVAL, checkedInterval(interval));
        return new RecurrenceFamily(kind, moved);
    }

    @Override
    public Numbers samplePoints(int grade) {
        if (parameters().containsKey(INTERVAL)) {
            Numbers ends = parameter(INTERVAL);
            return Numbers.of(Nodes.chebyshev(ends.real(0), ends.real(1), grade + 1));
        }
        if (kind == Recurrence.NEWTON && grade > 0) {
            Numbers nodes = atGrade(grade).parameter(NODES);
            HashSet<Object> seen = new HashSet<>();
            int[] distinct = IntStream.range(0, grade)
                    .filter(k -> seen.add(nodes.get(k)))
                    .toArray();
            return Nodes.extended(nodes.select(distinct), grade + 1);
        }
        return Nodes.forRecurrence(space(Math.max(grade, 1)), grade + 1);
    }

    /** Each coefficient is the only one to reach its degree, so rounding cancels nothing. */
    @Override
    Expansion trim(Expansion polynomial) {
        int degree = polynomial.grade();
        while (degree > 0 && polynomial.doubles().isZero(degree)) {
            degree--;
        }
        if (degree == polynomial.grade()) {
            return polynomial;
        }
        int[] kept = IntStream.rangeClosed(0, degree).toArray();
        return new Expansion(atGrade(degree), polynomial.coefficients().select(kept));
    }
}
