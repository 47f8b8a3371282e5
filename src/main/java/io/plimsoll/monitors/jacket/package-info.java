/** A jacket in a seaway: how near are its base shear and overturning moment to what it can bear? */
@NullMarked
package io.plimsoll.monitors.jacket;

import org.jspecify.annotations.NullMarked;
