/** The HTTP interface. */
@NullMarked
package io.plimsoll.server.web;

import org.jspecify.annotations.NullMarked;
