/** Passes on the alarms that nobody has acknowledged. */
@NullMarked
package io.plimsoll.server.webhook;

import org.jspecify.annotations.NullMarked;
