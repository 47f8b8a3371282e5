package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.physics.flooding.AirEscape;
import io.plimsoll.physics.flooding.Compartment;
import io.plimsoll.physics.flooding.Course;
import io.plimsoll.physics.flooding.Descent;
import io.plimsoll.physics.flooding.Leak;
import io.plimsoll.physics.flooding.Orifice;

/** One sensor's view of the water in a compartment at one time: how much there is, and what is coming in. */
final class WaterEstimate {

    /** Closer than this to a level, in m, the water has reached it. */
    static final double REACHED = 0.02;

    /** Measured air that is this far under Boyle's law, as a head in m, has escaped. */
    private static final double AIR_MISSING = 2;

    private final Space space;
    private final Sounding sounding;
    private final Descent descent;
    private final Unrest unrest;
    private final Flow flow;
    private final WaterReading reading;
    private final boolean settling;
    private final double age;

    /** It looks for a flow only in the readings since the last ballasting, once there are enough of them. */
    WaterEstimate(Space space, Sounding sounding, Ballast ballast, long now) {
        this.space = space;
        this.sounding = sounding;
        descent = sounding.surroundings().descent();
        Trace trace = sounding.water();
        unrest = ballast.open() ? sounding.unrest(trace).withoutWander() : sounding.unrest(trace);
        int watched = trace.countAfter(ballast.watchedFrom());
        flow = Flow.of(trace, watched < Unrest.BLOCK ? trace.size() : watched, unrest);
        settling = watched < Unrest.BLOCK || (watched < trace.size() && flow.trend() == Flow.Trend.UNSETTLED);
        reading = sounding.reading(flow.volume(), flow.error());
        age = Nanos.seconds(now - flow.time());
    }

    Space.Sensor sensor() {
        return sounding.sensor();
    }

    Flow flow() {
        return flow;
    }

    WaterReading reading() {
        return reading;
    }

    Descent descent() {
        return descent;
    }

    /** Whether a valve has closed so lately that the readings since then cannot yet show a flow of their own. */
    boolean settling() {
        return settling;
    }

    /** The head that drives water in through a hole. */
    double drivingHead() {
        return drivingHead(level());
    }

    /** Whether the water has reached the roof, or the pressure inside has risen to the sea's. */
    boolean filled() {
        Compartment compartment = sounding.compartment();
        // Most of the time it is plain without solving for the final level.
        if (level() + REACHED >= compartment.height() || drivingHead(level() + REACHED) > 0) {
            return level() + REACHED >= compartment.height();
        }
        return compartment.finalLevel(descent.depth()) > sensor().gauge().height() + WaterReading.WET
                && drivingHead() > -SensorCheck.HEAD_ABOVE_SEA;
    }

    /**
     * The least head to which the air of a holed compartment is taken to fall. That is the sea's at the roof, unless the
     * readings show that the air escapes at less. To a pressure sensor alone, that looks like a hole that is closing.
     */
    double cushion() {
        double usual = space.airEscapesAt(descent.depth());
        if (sensor().gauge().readsPressure()) {
            return flow.closing() ? 0 : usual;
        }
        double air = sounding.airHead();
        return air < Math.min(usual, sounding.compartment().airHead(level())) - AIR_MISSING ? Math.max(air, 0) : usual;
    }

    /** The water from now on through a hole of the flow's, if the compartment keeps its air. */
    Course keepingAir(Leak hole) {
        return course(sounding.compartment(), reading.volume(), hole);
    }

    /** The water from now on through a hole of the flow's, if the air escapes at some head. */
    Course losingAir(Leak hole, double cushion) {
        return course(
                sounding.compartment().losingAir(cushion),
                reading.losingAir(cushion),
                hole.times(reading.gainLosingAir(cushion)));
    }

    /**
     * The hole that lets as much water into some form of the compartment as a hole of the flow's lets in now. They differ
     * where the air's pressure is measured.
     */
    Leak equivalent(Leak hole, Compartment compartment, double volume) {
        double modelled = compartment.drivingHead(space.capacity().level(volume), descent.depth());
        return Double.isNaN(sounding.airHead()) || modelled <= 0
                ? hole
                : hole.times(Math.sqrt(Math.max(drivingHead(), REACHED) / modelled));
    }

    /** The effective area μA that the hole surely has. */
    double leastOpening() {
        return flow.least() == 0 ? 0 : flow.least() * reading.leastShareOfInflow();
    }

    /** The inflow through an effective area μA, in m³/s. */
    double inflow(double opening) {
        return opening * Orifice.jetSpeed(drivingHead());
    }

    /** The most water that could come in unnoticed within some seconds, in m³, if the compartment keeps its air. */
    double hidden(double seconds) {
        return drivingHead() <= 0 ? 0 : (inflow(flow.largest()) + unrest.drift()) * seconds;
    }

    /** Seconds until a narrow vent has let out the present back-pressure. */
    double bleedTime() {
        Double vent = space.vent();
        double air = Math.abs(sounding.airHead());
        double room = space.capacity().total() - reading.volume();
        return vent == null || Double.isNaN(air)
                ? 0
                : AirEscape.exposureToBalance(room, air, 0, sounding.temperature()) / vent;
    }

    private Course course(Compartment compartment, double volume, Leak hole) {
        return Course.of(compartment, volume, equivalent(hole, compartment, volume), descent)
                .later(age);
    }

    private double drivingHead(double level) {
        Compartment compartment = sounding.compartment();
        if (!Double.isNaN(sounding.airHead())) {
            return compartment.drivingHead(level, descent.depth(), sounding.airHead());
        }
        return (sensor().gauge().readsPressure()
                        ? compartment
                        : compartment.losingAir(space.airEscapesAt(descent.depth())))
                .drivingHead(level, descent.depth());
    }

    private double level() {
        return space.capacity().level(reading.volume());
    }
}
