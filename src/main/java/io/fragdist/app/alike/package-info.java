/**
 * The {@code alike} command. It stores each page as {@code measure} does, with an index, and then
 * compares the stored shapes. So a run that is resumed with other queries reads no scan again.
 */
@NullMarked
package io.fragdist.app.alike;

import org.jspecify.annotations.NullMarked;
