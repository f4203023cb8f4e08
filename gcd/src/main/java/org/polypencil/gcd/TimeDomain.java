package org.polypencil.gcd;

/** What the variable of a transfer function stands for. It decides which poles are stable. */
public enum TimeDomain {
    /** The variable is s, and stable poles lie left of the imaginary axis. */
    CONTINUOUS,
    /** The variable is z, and stable poles lie inside the unit circle. */
    DISCRETE
}
