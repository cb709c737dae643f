/** A real Kafka broker and a small Schema Registry in this process, on loopback, for trials and tests. */
@NullMarked
package dev.osculant.embedded;

import org.jspecify.annotations.NullMarked;
