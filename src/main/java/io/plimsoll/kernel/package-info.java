/** Events and time in; input health and verdicts out. Single-threaded, with no clock of its own. */
@NullMarked
package io.plimsoll.kernel;

import org.jspecify.annotations.NullMarked;
