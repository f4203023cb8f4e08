package org.polypencil.parametric.internal.regimes;

import java.util.List;
import java.util.stream.Stream;
import org.polypencil.parametric.internal.algebra.Poly;

/**
 * An answer that is right wherever an ideal vanishes and none of some polynomials outside it does.
 *
 * @param required where one of these vanishes, the answer is wrong or undefined
 * @param assumed where one of these vanishes, only the derivation is known to fail
 */
public record GenericAnswer<A>(A answer, List<Poly> required, List<Poly> assumed) {
    /** Returns both kinds of polynomial. */
    public List<Poly> conditions() {
        return Stream.concat(required.stream(), assumed.stream()).toList();
    }
}
