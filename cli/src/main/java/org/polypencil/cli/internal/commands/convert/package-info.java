/** The {@code convert} command. */
@NullMarked
package org.polypencil.cli.internal.commands.convert;

import org.jspecify.annotations.NullMarked;
