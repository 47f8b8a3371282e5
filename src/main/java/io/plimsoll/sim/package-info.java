/** Physical simulators that produce what a site's sensors would send. They know nothing of verdicts. */
@NullMarked
package io.plimsoll.sim;

import org.jspecify.annotations.NullMarked;
