/** Writing: JSON, CSV and files. Text for people and plots are in the packages below. */
@NullMarked
package org.polypencil.cli.internal.write;

import org.jspecify.annotations.NullMarked;
