/** Eigenvalues of an analytic matrix function in a region, from its interpolants. */
@NullMarked
package org.polypencil.pencils.internal.nonlinear;

import org.jspecify.annotations.NullMarked;
