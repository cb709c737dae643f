/** Writes records for people and programs: JSON Lines, CSV and a table. */
@NullMarked
package dev.osculant.output;

import org.jspecify.annotations.NullMarked;
