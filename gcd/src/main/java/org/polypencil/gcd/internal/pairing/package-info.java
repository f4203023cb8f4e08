/** The GCD from roots: clusters of discs, a maximum-weight matching of the clusters, and one refinement. */
@NullMarked
package org.polypencil.gcd.internal.pairing;

import org.jspecify.annotations.NullMarked;
