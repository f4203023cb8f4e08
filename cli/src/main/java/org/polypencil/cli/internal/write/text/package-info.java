/** Tables and figures for people. */
@NullMarked
package org.polypencil.cli.internal.write.text;

import org.jspecify.annotations.NullMarked;
