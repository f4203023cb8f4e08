/** The solve command and its files of equations. */
@NullMarked
package org.polypencil.cli.internal.commands.solve;

import org.jspecify.annotations.NullMarked;
