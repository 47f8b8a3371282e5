/** The commands. Results go to standard output and all else to standard error. */
@NullMarked
package io.plimsoll.cli;

import org.jspecify.annotations.NullMarked;
