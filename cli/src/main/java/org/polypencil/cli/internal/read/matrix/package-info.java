/** Matrices and matrix polynomials in requests, responses and files. */
@NullMarked
package org.polypencil.cli.internal.read.matrix;

import org.jspecify.annotations.NullMarked;
