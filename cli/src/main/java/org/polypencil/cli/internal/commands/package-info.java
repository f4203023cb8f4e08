/** What every command supplies. Each command is a package below this one. */
@NullMarked
package org.polypencil.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
