/** The benchmark and its baselines, which stay out of the product's jar. {@code docs/performance.md} has the method. */
package dev.osculant.bench;
