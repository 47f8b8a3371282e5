/** Water entering the compartments of a floating jacket, and what it costs in buoyancy and stability. */
@NullMarked
package io.plimsoll.physics.flooding;

import org.jspecify.annotations.NullMarked;
