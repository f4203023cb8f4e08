/** Points in the plane: their order, their neighbours, their clusters and their mirror images. */
@NullMarked
package org.polypencil.core.internal.points;

import org.jspecify.annotations.NullMarked;
