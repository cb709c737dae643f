/** The commands, one class each. They only wire the other packages together, and are no part of the Java API. */
@NullMarked
package dev.osculant.cli;

import org.jspecify.annotations.NullMarked;
