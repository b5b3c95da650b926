/** Tables in a database, a cluster or a large file, of which only pixels come back. */
@NullMarked
package dev.plotwire.data.sql;

import org.jspecify.annotations.NullMarked;
