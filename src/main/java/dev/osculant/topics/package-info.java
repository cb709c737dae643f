/** Kafka's plain clients at work: connecting, creating topics, publishing, reading, and sending failures again. */
@NullMarked
package dev.osculant.topics;

import org.jspecify.annotations.NullMarked;
