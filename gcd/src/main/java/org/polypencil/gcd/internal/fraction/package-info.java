/** What cancelling a GCD does to a rational function: its zeros, poles, gain and stability. */
@NullMarked
package org.polypencil.gcd.internal.fraction;

import org.jspecify.annotations.NullMarked;
