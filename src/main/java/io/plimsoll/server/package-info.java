/** The running server: its verticles, and the threads that own the kernel and the connections. */
@NullMarked
package io.plimsoll.server;

import org.jspecify.annotations.NullMarked;
