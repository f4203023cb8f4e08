/** The {@code intersect} command. */
@NullMarked
package org.polypencil.cli.internal.commands.intersect;

import org.jspecify.annotations.NullMarked;
