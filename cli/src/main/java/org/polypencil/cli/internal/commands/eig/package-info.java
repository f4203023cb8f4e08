/** The {@code eig} and {@code linearize} commands. */
@NullMarked
package org.polypencil.cli.internal.commands.eig;

import org.jspecify.annotations.NullMarked;
