/** Serves figures from a Spring Boot application. It has no API of its own, only properties and a FigureHost bean. */
@NullMarked
package dev.plotwire.spring.internal;

import org.jspecify.annotations.NullMarked;
