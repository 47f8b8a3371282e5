/** One package for each type of operation: its settings, live checks and planning tables. */
@NullMarked
package io.plimsoll.monitors;

import org.jspecify.annotations.NullMarked;
