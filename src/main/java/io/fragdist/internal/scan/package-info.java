/** Decodes the pages of PDFs and image files. */
@NullMarked
package io.fragdist.internal.scan;

import org.jspecify.annotations.NullMarked;
