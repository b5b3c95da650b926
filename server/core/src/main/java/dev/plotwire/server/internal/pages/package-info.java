/** HTML pages, the bundled client, and saving in any format. */
@NullMarked
package dev.plotwire.server.internal.pages;

import org.jspecify.annotations.NullMarked;
