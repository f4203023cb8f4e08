/** The GCD of the data exactly as given, by modular arithmetic and a check by exact division. */
@NullMarked
package org.polypencil.gcd.internal.exact;

import org.jspecify.annotations.NullMarked;
