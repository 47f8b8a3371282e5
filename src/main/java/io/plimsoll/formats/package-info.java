/** Users' files to values. Every mistake is reported with the file, the line and the remedy. */
@NullMarked
package io.plimsoll.formats;

import org.jspecify.annotations.NullMarked;
