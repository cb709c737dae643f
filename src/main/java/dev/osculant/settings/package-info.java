/** Every setting, defined once, and the chain of defaults, file, environment and flags that gives their values. */
@NullMarked
package dev.osculant.settings;

import org.jspecify.annotations.NullMarked;
