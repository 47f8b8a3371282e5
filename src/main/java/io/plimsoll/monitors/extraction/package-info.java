/** Pulling a jack-up's legs: are the most probable maximum loads within limits? */
@NullMarked
package io.plimsoll.monitors.extraction;

import org.jspecify.annotations.NullMarked;
