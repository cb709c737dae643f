/** Records as bytes on a topic: Avro, Confluent's framing, and the schemas of other people's producers. */
@NullMarked
package dev.osculant.wire;

import org.jspecify.annotations.NullMarked;
