/** The names under which a checkpoint stores the kernel's and the monitors' records. */
@NullMarked
package io.plimsoll.kernel.stored;

import org.jspecify.annotations.NullMarked;
