package org.polypencil.systems.internal.points;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.polypencil.core.internal.Checkpoint;
import org.polypencil.core.internal.arithmetic.Arithmetic;
import org.polypencil.core.internal.arithmetic.Ball;
import org.polypencil.core.internal.arithmetic.Scalar;
import org.polypencil.core.internal.arithmetic.Vectors;
import org.polypencil.core.internal.arithmetic.Wide;
import org.polypencil.systems.internal.equations.Equations;

/**
 * Krawczyk's test, in ball arithmetic on the exact coefficients. If for some matrix Y the map x − Yf(x) takes a product
 * of discs about z into its interior, as |Yf(z)| + |I − YJ|r &lt; r shows with J over all the discs, then they hold
 * exactly one solution, and it is simple.
 *
 * @param <T> the midpoints
 */
final class Krawczyk<T extends Scalar<T>> {
    private static final int INFLATIONS = 4;

    private final SystemEvaluator<T> midpoints;
    private final Ball.Factory<T> balls;
    private final SystemEvaluator<Ball<T>> enclosures;

    /** Prepares for a square system. */
    Krawczyk(Equations equations, Arithmetic<T> arithmetic) {
        midpoints = new SystemEvaluator<>(equations, arithmetic);
        balls = Ball.arithmetic(arithmetic);
        enclosures = new SystemEvaluator<>(equations, balls);
    }

    /** Returns discs that hold a solution near the point, or null if the test fails. */
    Ball<T> @Nullable [] enclose(T[] point) {
        LeftInverse<T> approximate = Newton.inverseJacobian(midpoints, point, midpoints.monomials(point));
        if (approximate == null) {
            return null;
        }
        Wide[] none = Wide.ARITHMETIC.zeros(point.length);
        Ball<T>[][] entries = balls.table(point.length);
        Arrays.setAll(entries, j -> discs(approximate.entries()[j], none));
        LeftInverse<Ball<T>> y = new LeftInverse<>(approximate.rows(), entries);
        Ball<T>[] values = enclosures.values(enclosures.monomials(discs(point, none)));
        Ball<T>[] steps = balls.array(point.length);
        Arrays.setAll(steps, j -> y.times(j, values));
        Ball<T>[] image = steps;
        for (int inflation = 0; inflation < INFLATIONS; inflation++) {
            Wide[] radii = Arrays.stream(image)
                    .map(disc -> disc.upperBound().scaled(1))
                    .toArray(Wide[]::new);
            // A coordinate that is exactly right needs a disc too.
            Wide largest = Vectors.largest(radii);
            Wide least = (largest.isZero() ? Wide.ONE : largest).scaled(-4L * balls.bits());
            Arrays.setAll(radii, j -> radii[j].plus(least).abs());
            Ball<T>[] box = discs(point, radii);
            image = image(y, steps, enclosures.jacobian(enclosures.monomials(box)), radii);
            if (isInside(image, radii)) {
                return box;
            }
        }
        return null;
    }

    private Ball<T>[] discs(T[] centres, Wide[] radii) {
        Ball<T>[] discs = balls.array(centres.length);
        Arrays.setAll(discs, j -> balls.around(centres[j], radii[j]));
        return discs;
    }

    /** Returns Yf(z) + (YJ − I)·[r]. */
    private Ball<T>[] image(LeftInverse<Ball<T>> y, Ball<T>[] steps, Ball<T>[][] jacobian, Wide[] radii) {
        Ball<T>[] image = steps.clone();
        for (int k = 0; k < radii.length; k++) {
            Checkpoint.pass();
            Ball<T>[] column = balls.array(radii.length);
            for (int i = 0; i < column.length; i++) {
                column[i] = jacobian[i][k];
            }
            Ball<T> offset = balls.around(midpoints.arithmetic().zero(), radii[k]);
            for (int j = 0; j < image.length; j++) {
                image[j] = image[j].plus(y.times(j, column)
                        .minus(j == k ? balls.one() : balls.zero())
                        .times(offset));
            }
        }
        return image;
    }

    private boolean isInside(Ball<T>[] image, Wide[] radii) {
        return IntStream.range(0, radii.length)
                .allMatch(j -> image[j].upperBound().ratioTo(radii[j]) < 0.99);
    }
}
