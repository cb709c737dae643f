/** What gives a state its meaning: central bodies, frames, time scales and the ways of writing a time. */
@NullMarked
package dev.osculant.reference;

import org.jspecify.annotations.NullMarked;
