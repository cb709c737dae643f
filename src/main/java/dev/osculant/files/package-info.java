/**
 * Streaming readers for the files that people have, one class a format. {@link dev.osculant.files.StateFiles} tells
 * the format from the content, and is part of the Java API.
 */
@NullMarked
package dev.osculant.files;

import org.jspecify.annotations.NullMarked;
