/** Checks of modes against the polynomial itself, in norm and entry by entry, and the steps that improve them. */
@NullMarked
package org.polypencil.pencils.internal.refine;

import org.jspecify.annotations.NullMarked;
