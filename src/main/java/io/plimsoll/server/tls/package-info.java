/** Certificates and keys from PEM, for the listeners and the clients. */
@NullMarked
package io.plimsoll.server.tls;

import org.jspecify.annotations.NullMarked;
