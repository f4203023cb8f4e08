/** Text from files, standard input and arguments. */
@NullMarked
package org.polypencil.cli.internal.read.input;

import org.jspecify.annotations.NullMarked;
