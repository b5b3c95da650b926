/** Pages, sockets and downloads, and who may have them. It is the same under every web server, and knows none. */
@NullMarked
package dev.plotwire.server.internal.web;

import org.jspecify.annotations.NullMarked;
