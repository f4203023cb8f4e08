/** Roots of exact data: multiplicities from the square-free factors, and values from secular equations. */
@NullMarked
package org.polypencil.roots.internal.exact;

import org.jspecify.annotations.NullMarked;
