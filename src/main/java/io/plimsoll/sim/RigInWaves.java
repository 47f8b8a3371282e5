package io.plimsoll.sim;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.monitor.Range;
import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.monitors.extraction.Extraction;
import io.plimsoll.physics.jackup.EquationOfMotion;
import io.plimsoll.physics.jackup.Headings;
import io.plimsoll.physics.jackup.HullMotion;
import io.plimsoll.physics.jackup.Rig;
import io.plimsoll.physics.jackup.Stage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;

/**
 * A jack-up in a random sea, with a buoy beside it. The hull's equation of motion is solved for each wave, and the leg
 * gauges read the sum, wave by wave. A moment gauge reads fore-and-aft bending.
 */
record RigInWaves(Extraction rig, List<WaveSystem> systems, double rate, double forceNoise, double momentNoise)
        implements Script {

    static RigInWaves read(Settings settings, Extraction rig) {
        return new RigInWaves(
                rig,
                settings.sections("waves").stream().map(WaveSystem::read).toList(),
                settings.number("rate_hz", Range.between(1, 1000), 4),
                Unit.MEGANEWTON.toSi(settings.number("noise_mn", Range.between(0, 100), 0.2)),
                Unit.MEGANEWTON_METRE.toSi(settings.number("noise_mnm", Range.between(0, 1000), 3)));
    }

    @Override
    public List<Simulator> start(Timeline timeline, Random random) {
        var sea = new RandomSea(systems, random);
        List<HullMotion> motions = motions(sea);
        Stage stage = rig.model().stage();
        List<Simulator> sensors = new ArrayList<>();
        InputSpec buoy = rig.sea();
        if (buoy != null) {
            sensors.add(Buoy.of(buoy, sea, timeline, random));
        }
        for (Extraction.LegGauges gauges : rig.gauges()) {
            Rig.Leg leg = gauges.leg();
            boolean pinned = stage.pinned().contains(leg);
            InputSpec axial = gauges.axial();
            if (axial != null) {
                DoubleUnaryOperator dynamic =
                        sea.response(wave -> motions.get(wave).axial(leg));
                DoubleUnaryOperator force = seconds -> pinned ? stage.pullPerLeg() + dynamic.applyAsDouble(seconds) : 0;
                sensors.add(new Sampler(axial, timeline, rate, forceNoise, random, force));
            }
            InputSpec moment = gauges.moment();
            if (moment != null) {
                DoubleUnaryOperator bending =
                        pinned ? sea.response(wave -> motions.get(wave).foreAftMoment(leg)) : seconds -> 0;
                sensors.add(new Sampler(moment, timeline, rate, momentNoise, random, bending));
            }
        }
        return sensors;
    }

    /** The waves come from the site's own direction, or else from ahead. */
    private List<HullMotion> motions(RandomSea sea) {
        Double offBow = rig.exposure().offBow(null);
        int heading = new Headings(rig.hydrodynamics())
                .covering(offBow == null ? 0.0 : offBow)
                .get(0)
                .nearest();
        var equation =
                new EquationOfMotion(rig.rig(), rig.hydrodynamics(), rig.model().stage());
        return Arrays.stream(sea.omegas())
                .mapToObj(omega -> equation.solve(omega).get(heading))
                .toList();
    }
}
