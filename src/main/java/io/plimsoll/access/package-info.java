/** Who may do what: the accounts file, and proof of identity. */
@NullMarked
package io.plimsoll.access;

import org.jspecify.annotations.NullMarked;
