/**
 * One satellite's state in, its orbit or a rejection out. It joins the geometry of {@code orbit} to the frames and
 * times of {@code reference}, serves files and topics alike, and is part of the Java API.
 */
@NullMarked
package dev.osculant.conversion;

import org.jspecify.annotations.NullMarked;
