/** Fetches forecasts from web addresses and folders, and hands them in as ordinary messages. */
@NullMarked
package io.plimsoll.server.forecast;

import org.jspecify.annotations.NullMarked;
