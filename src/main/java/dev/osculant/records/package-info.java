/**
 * The public records, field by field. Each is laid out once, and that layout drives Avro, JSON, CSV and the table, so
 * they cannot drift apart.
 */
@NullMarked
package dev.osculant.records;

import org.jspecify.annotations.NullMarked;
