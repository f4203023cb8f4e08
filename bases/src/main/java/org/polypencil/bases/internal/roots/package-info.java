/** What each family knows about roots before any search: where to start, and which are known exactly. */
@NullMarked
package org.polypencil.bases.internal.roots;

import org.jspecify.annotations.NullMarked;
