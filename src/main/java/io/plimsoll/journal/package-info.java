/** What happened, on disk: one SQLite file for each site. */
@NullMarked
package io.plimsoll.journal;

import org.jspecify.annotations.NullMarked;
