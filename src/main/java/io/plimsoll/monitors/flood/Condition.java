package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.physics.flooding.Course;
import io.plimsoll.physics.flooding.Leak;
import org.jspecify.annotations.Nullable;

/**
 * What has been found in one compartment.
 *
 * @param outlook null if the readings cannot tell, and then the findings say why
 */
record Condition(
        Finding leak, Finding timeToFlood, @Nullable Outlook outlook) {

    /**
     * The water now and to come.
     *
     * @param trend a word for the display
     * @param inflow m³/s
     * @param atWorst the water, in m³, within the NO_GO time and with the largest hole that the noise could be hiding
     */
    record Outlook(String trend, Leak hole, double inflow, Band<Course> water, double atWorst) {

        static Outlook still(String trend, double volume, double atWorst) {
            return new Outlook(trend, Leak.NONE, 0, Band.exactly(Course.still(volume)), atWorst);
        }

        double volume() {
            return water.likely().volumeAfter(0);
        }
    }

    static Condition unknown(String why) {
        return new Condition(Finding.unknown(why), Finding.unknown(why), null);
    }
}
