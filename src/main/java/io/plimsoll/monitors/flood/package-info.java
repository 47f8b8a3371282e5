/** Jacket installation: how long until a leaking compartment costs us control? */
@NullMarked
package io.plimsoll.monitors.flood;

import org.jspecify.annotations.NullMarked;
