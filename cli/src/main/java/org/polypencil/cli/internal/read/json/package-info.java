/** Strict JSON in and out, with errors that name the field. */
@NullMarked
package org.polypencil.cli.internal.read.json;

import org.jspecify.annotations.NullMarked;
