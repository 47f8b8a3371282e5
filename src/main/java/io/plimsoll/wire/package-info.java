/** MQTT topics and payloads, to and from the kernel's events and verdicts. */
@NullMarked
package io.plimsoll.wire;

import org.jspecify.annotations.NullMarked;
