/** Matrix polynomials as the searches see them: their values, scalings and regularity, and measured modes. */
@NullMarked
package org.polypencil.pencils.internal.model;

import org.jspecify.annotations.NullMarked;
