/** A site file to a checked, ready kernel. */
@NullMarked
package io.plimsoll.site;

import org.jspecify.annotations.NullMarked;
