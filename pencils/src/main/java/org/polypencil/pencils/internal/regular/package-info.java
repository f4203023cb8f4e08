/** All eigenvalues of a regular polynomial. {@code ModeSearch} chooses the method. */
@NullMarked
package org.polypencil.pencils.internal.regular;

import org.jspecify.annotations.NullMarked;
