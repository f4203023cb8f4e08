/** The Kronecker structure and the eigenvalues of singular and rectangular polynomials. */
@NullMarked
package org.polypencil.pencils.internal.singular;

import org.jspecify.annotations.NullMarked;
