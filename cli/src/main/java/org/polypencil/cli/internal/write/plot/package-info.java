/** Figures: what an answer says to draw, and the one place that draws it. */
@NullMarked
package org.polypencil.cli.internal.write.plot;

import org.jspecify.annotations.NullMarked;
