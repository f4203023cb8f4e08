/** The {@code roots} command. */
@NullMarked
package org.polypencil.cli.internal.commands.roots;

import org.jspecify.annotations.NullMarked;
