/** A client of Confluent's Schema Registry API, which tells an outage from an answer at the HTTP call itself. */
@NullMarked
package dev.osculant.registry;

import org.jspecify.annotations.NullMarked;
