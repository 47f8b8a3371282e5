package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.input.SampleInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.flooding.Flooding;
import java.util.List;

/** The two checks on a margin: what is left of it, and how long until all the leaks together have used it up. */
final class MarginWatch {

    private final Margin margin;
    private final Countdown countdown;
    private final double cautionAt;
    private final Check left;
    private final Check timeToLimit;

    MarginWatch(Margin margin, Countdown countdown, List<SampleInput> inputs, Wiring wiring) {
        this.margin = margin;
        this.countdown = countdown;
        cautionAt = wiring.cautionAt();
        left = wiring.check(margin.id(), margin.unit(), margin.least(), inputs);
        timeToLimit = wiring.check(margin.countdownId(), Unit.SECOND, countdown.noGoWithin(), inputs);
    }

    /**
     * Reports both checks, and returns the countdown's finding.
     *
     * @param atWorst the most water that each compartment could be hiding by the end of the NO_GO time
     * @param doubts why some compartments have been counted as dry
     */
    Finding assess(Band<Flooding> flooding, double[] atWorst, List<String> doubts, Assessment assessment) {
        Band<Double> seconds = Band.ordered(flooding.map(water -> water.timeUntil(margin::brokenBy)));
        Finding ahead = unless(doubts, ahead(seconds, atWorst));
        assessment.report(left, unless(doubts, now(flooding.likely().waterAfter(0))));
        assessment.report(timeToLimit, ahead);
        assessment.value(margin.countdownId() + "_s", ahead.value() == null ? null : Values.of(seconds));
        return ahead;
    }

    String countdownId() {
        return margin.countdownId();
    }

    /** Water that we cannot see is not trusted to make things better, so a NO_GO stands without it. */
    private static Finding unless(List<String> doubts, Finding finding) {
        return doubts.isEmpty() || finding.state() == State.NO_GO
                ? finding
                : Finding.unknown(String.join("; ", doubts));
    }

    private Finding now(double[] water) {
        double value = margin.with().applyAsDouble(water);
        State state = State.GO;
        if (value <= margin.least()) {
            state = State.NO_GO;
        } else if (value * cautionAt <= margin.least()) {
            state = State.CAUTION;
        }
        return new Finding(
                state,
                value,
                margin.least(),
                value > 0 ? margin.least() / value : Double.POSITIVE_INFINITY,
                margin.words() + " is " + margin.unit().show(value) + " (limit " + limit() + ")");
    }

    private Finding ahead(Band<Double> seconds, double[] atWorst) {
        if (seconds.likely() == 0) {
            return countdown.passed(margin.words() + " has fallen to its limit of " + limit());
        }
        Finding finding = countdown.until(
                margin.words() + " falls to " + limit(), seconds, margin.words() + " will stay above " + limit());
        if (finding.state() == State.GO && margin.brokenBy(atWorst)) {
            return Finding.unknown("the readings cannot yet rule out leaks that would use up the " + margin.words());
        }
        return finding;
    }

    private String limit() {
        return margin.unit().show(margin.least());
    }
}
