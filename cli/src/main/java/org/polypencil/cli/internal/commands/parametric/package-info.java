/** The {@code parametric} and {@code normal-form} commands. */
@NullMarked
package org.polypencil.cli.internal.commands.parametric;

import org.jspecify.annotations.NullMarked;
