/** The {@code pseudozeros} command. */
@NullMarked
package org.polypencil.cli.internal.commands.pseudozeros;

import org.jspecify.annotations.NullMarked;
