/** Puts stored history in order of satellite and epoch, on disk, and keeps ephemerides that disagree apart. */
@NullMarked
package dev.osculant.tracking.sorting;

import org.jspecify.annotations.NullMarked;
