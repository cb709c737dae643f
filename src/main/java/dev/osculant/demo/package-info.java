/** A simulated fleet that shows everything the service can find. */
@NullMarked
package dev.osculant.demo;

import org.jspecify.annotations.NullMarked;
