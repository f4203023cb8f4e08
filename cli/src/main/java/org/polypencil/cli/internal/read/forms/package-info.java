/** Polynomials in the forms in which people have them: lists, tables, and the files of other programs. */
@NullMarked
package org.polypencil.cli.internal.read.forms;

import org.jspecify.annotations.NullMarked;
