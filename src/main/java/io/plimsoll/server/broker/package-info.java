/** The embedded broker, and the guards around it. */
@NullMarked
package io.plimsoll.server.broker;

import org.jspecify.annotations.NullMarked;
