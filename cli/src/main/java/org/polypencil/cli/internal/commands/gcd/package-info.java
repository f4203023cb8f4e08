/** The {@code gcd} and {@code reduce} commands. */
@NullMarked
package org.polypencil.cli.internal.commands.gcd;

import org.jspecify.annotations.NullMarked;
