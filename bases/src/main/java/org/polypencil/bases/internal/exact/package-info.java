/** Polynomials with rational coefficients: their GCDs and square-free factors, through primes. */
@NullMarked
package org.polypencil.bases.internal.exact;

import org.jspecify.annotations.NullMarked;
