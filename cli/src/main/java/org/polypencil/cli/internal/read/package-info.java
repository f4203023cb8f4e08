/** Reading: arguments, files and JSON become values that know their place. Nothing here writes. */
@NullMarked
package org.polypencil.cli.internal.read;

import org.jspecify.annotations.NullMarked;
