package org.polypencil.gcd;

/** How a GCD was found. */
public enum GcdMethod {
    /** In exact arithmetic: the divisor divides the inputs as they were given, and nothing of higher degree does. */
    EXACT,
    /** From the inputs' roots, which are clustered, matched and then refined together. */
    ROOTS,
    /** From subresultant matrices and Gauss–Newton, where the roots leave doubt. */
    MATRICES
}
