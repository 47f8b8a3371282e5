/** Self-contained, printable HTML: an operation's record, and planning tables with their plots. */
@NullMarked
package io.plimsoll.report;

import org.jspecify.annotations.NullMarked;
