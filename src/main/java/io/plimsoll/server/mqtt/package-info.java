/** The embedded broker and the supervised Paho connections. */
@NullMarked
package io.plimsoll.server.mqtt;

import org.jspecify.annotations.NullMarked;
