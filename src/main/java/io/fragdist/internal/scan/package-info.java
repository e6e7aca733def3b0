/**
 * Turns a page of a PDF or an image file into a raster: as a viewer shows it, at the scan's own
 * resolution, with square pixels, and as bits if it is black and white.
 *
 * <p>Files are recognised by content ({@code FileKind}). Sizes come from the headers and are held
 * against the limit before a pixel is decoded. Damage fails a page with a cause and a remedy
 * ({@code Unreadable}); it never gives a blank or half-grey one.
 *
 * <p>A PDF page is first surveyed for its images ({@code PageSurvey}), which settles whether it is
 * a scan and at what resolution ({@code ScanLayers}, {@code PageGrid}). A page that is one image is
 * decoded straight into the raster. Any other is painted by PDFBox, with the same decoders and with
 * every image on whole pixels ({@code ScanDrawer}).
 */
@NullMarked
package io.fragdist.internal.scan;

import org.jspecify.annotations.NullMarked;
