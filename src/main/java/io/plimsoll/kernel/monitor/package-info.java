/** What an operation type implements, and what the kernel offers it in return. */
@NullMarked
package io.plimsoll.kernel.monitor;

import org.jspecify.annotations.NullMarked;
