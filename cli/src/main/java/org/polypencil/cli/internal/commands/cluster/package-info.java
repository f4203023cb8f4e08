/** The {@code cluster} command. */
@NullMarked
package org.polypencil.cli.internal.commands.cluster;

import org.jspecify.annotations.NullMarked;
