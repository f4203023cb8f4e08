/** The {@code evaluate} command. */
@NullMarked
package org.polypencil.cli.internal.commands.evaluate;

import org.jspecify.annotations.NullMarked;
