/** What the kernel knows of each sensor: its declaration, its recent data and whether they can be trusted. */
@NullMarked
package io.plimsoll.kernel.input;

import org.jspecify.annotations.NullMarked;
