/**
 * Wave, current and wind loads on a fixed frame of tubes, by Morison's equation. The z axis points up, and directions
 * are those of travel, in radians anticlockwise from +x.
 */
@NullMarked
package io.plimsoll.physics.morison;

import org.jspecify.annotations.NullMarked;
