/** The life cycle of an alarm, in the terms of ISA-18.2, apart from what raises it and who hears it. */
@NullMarked
package io.plimsoll.kernel.alarm;

import org.jspecify.annotations.NullMarked;
