/** The {@code condition} command. */
@NullMarked
package org.polypencil.cli.internal.commands.condition;

import org.jspecify.annotations.NullMarked;
