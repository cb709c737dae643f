/** The Kafka Streams topology, its stores, and the service that runs it and reports on it. */
@NullMarked
package dev.osculant.streams;

import org.jspecify.annotations.NullMarked;
