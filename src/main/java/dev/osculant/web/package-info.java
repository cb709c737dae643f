/** HTTP: the probes, the metrics, the query API and the dashboard's files. */
@NullMarked
package dev.osculant.web;

import org.jspecify.annotations.NullMarked;
