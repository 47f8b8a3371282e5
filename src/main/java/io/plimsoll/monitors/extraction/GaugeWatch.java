package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.input.InputSpec;
import io.plimsoll.kernel.input.SampleHistory;
import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.jackup.Mpme;
import java.util.List;

/** One gauge's two checks: every sample against the limit, and the most probable maximum of the recent ones. */
final class GaugeWatch implements Monitor {

    /** A few cycles of the rocking mode; no deviation is worth stating from less. */
    private static final long SHORTEST_RECORD = Nanos.MINUTE;

    private static final int FEWEST_SAMPLES = 30;

    /** The share of the window from which its deviation is taken at face value. */
    private static final double TRUSTED_SHARE = 0.8;

    /** An overload that reaches us this much later than the stale limit is backlog, not news. */
    private static final long STILL_NEWS = Nanos.MINUTE;

    private final String subject;
    private final Ceiling ceiling;
    private final long window;
    private final SampleInput input;
    private final RollingMoments moments;
    private final SampleHistory.Cursor cursor;
    private final Check probable;
    private final Check instant;

    private long newestTime = Nanos.NEVER;
    private double newest;
    private double peak;
    private State assessed = State.GO;

    GaugeWatch(String id, String subject, InputSpec gauge, Ceiling ceiling, long window, Wiring wiring) {
        this.subject = subject;
        this.ceiling = ceiling;
        this.window = window;
        input = wiring.samples(gauge);
        moments = new RollingMoments(window);
        cursor = input.follow(window + RollingMoments.SLOT, moments);
        input.listen(this::sample);
        probable = wiring.check(id + "_mpme", ceiling.unit(), ceiling.limit(), List.of(input));
        instant = wiring.check(id + "_now", ceiling.unit(), ceiling.limit(), List.of(input));
    }

    @Override
    public void assess(long now, Assessment assessment) {
        cursor.catchUp();
        Finding latest = ceiling.judge(subject, Math.max(peak, newest));
        boolean overloadInTime = ceiling.state(peak) == State.NO_GO
                && now - input.latest() <= input.spec().staleAfter() + STILL_NEWS;
        peak = 0;
        assessed = latest.state();
        if (input.fresh(now) || overloadInTime) {
            assessment.report(instant, latest);
        }
        if (input.fresh(now)) {
            assessment.report(probable, mostProbableMaximum(moments.at(now)));
        }
    }

    private boolean sample(long time, double value) {
        double load = Math.abs(value);
        if (time >= Math.min(newestTime, input.latest())) {
            newestTime = time;
            newest = load;
        }
        if (input.latest() - time > input.spec().staleAfter() + STILL_NEWS) {
            return false;
        }
        peak = Math.max(peak, load);
        return ceiling.state(load).worseThan(assessed);
    }

    /** A short record may have caught a lull, so its deviation is allowed to be as much higher as it is short. */
    private Finding mostProbableMaximum(RollingMoments.Moments recent) {
        if (recent.covered() < SHORTEST_RECORD || recent.count() < FEWEST_SAMPLES) {
            return Finding.unknown(input.id() + " has too few recent samples for a most probable maximum");
        }
        double steady = Math.abs(recent.mean());
        double dynamic = Mpme.FACTOR * recent.deviation();
        double shortfall =
                Math.sqrt(Math.max(1, TRUSTED_SHARE * Nanos.seconds(window) / Nanos.seconds(recent.covered())));
        return ceiling.judge(
                "most probable maximum of the measured " + subject,
                steady + dynamic,
                steady + dynamic * shortfall,
                "the record covers only " + Words.duration(recent.covered()) + " of the last "
                        + Words.duration(window));
    }
}
