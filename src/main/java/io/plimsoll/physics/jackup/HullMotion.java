package io.plimsoll.physics.jackup;

import java.util.List;
import org.hipparchus.complex.Complex;

/** The complex amplitudes of the hull's six modes in a regular wave of one metre amplitude, in m and rad. */
public record HullMotion(List<Complex> modes) {}
