/** Sea states: parametric and measured spectra, and the analysis of a surface elevation record. */
@NullMarked
package io.plimsoll.physics.waves;

import org.jspecify.annotations.NullMarked;
