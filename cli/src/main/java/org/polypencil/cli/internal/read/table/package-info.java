/** Numbers in rows and columns: delimited text, pasted lists, and CSV output. */
@NullMarked
package org.polypencil.cli.internal.read.table;

import org.jspecify.annotations.NullMarked;
