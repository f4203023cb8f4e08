/** Polynomials in JSON and for people. */
@NullMarked
package org.polypencil.cli.internal.read.polynomial;

import org.jspecify.annotations.NullMarked;
