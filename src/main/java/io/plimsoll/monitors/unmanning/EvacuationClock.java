package io.plimsoll.monitors.unmanning;

import io.plimsoll.kernel.input.ForecastInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.OperatorCommand;
import io.plimsoll.kernel.monitor.OperatorCommand.Argument;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Counts down to the last moment at which an evacuation can begin and still finish. */
final class EvacuationClock {

    /** As an operator last gave it. */
    record OnBoard(@Stored("persons") int persons) {}

    private final Evacuation evacuation;
    private final Check check;
    private @Nullable OnBoard onBoard;

    EvacuationClock(Evacuation evacuation, List<ForecastInput> forecasts, Wiring wiring) {
        this.evacuation = evacuation;
        check = wiring.check("time_to_start", Unit.SECOND, 0.0, forecasts);
        wiring.remember("on-board", OnBoard.class, () -> onBoard, saved -> onBoard = saved);
        wiring.command(new OperatorCommand(
                "persons",
                "Set the number of persons on board.",
                List.of(Argument.of("persons", Argument.Kind.NUMBER)),
                arguments -> {
                    var given = new OnBoard(arguments.count("persons", Evacuation.PERSONS));
                    return now -> onBoard = given;
                }));
    }

    /** In flying weather, in nanoseconds. */
    long duration() {
        return evacuation.duration(persons());
    }

    /** {@link Span#OPEN} if there is no deadline. */
    long latestStart(Threat threat) {
        return threat.completeBy() == Span.OPEN
                ? Span.OPEN
                : evacuation.firstFlight(persons(), threat.completeBy(), threat.grounded()) - evacuation.shutdown();
    }

    /** When the storm is over and a helicopter can fly. */
    long manAgain(Threat threat) {
        return threat.ends() == Span.OPEN ? Span.OPEN : evacuation.nextFlight(threat.ends(), threat.grounded());
    }

    /**
     * Reports the time that is left.
     *
     * @param order null while the threat is only an outlook
     * @param covered how well the forecasts cover the time ahead
     * @param windKnown whether every forecast gives the wind throughout
     */
    void report(
            long now,
            Threat threat,
            StandingOrder.@Nullable Order order,
            Finding covered,
            boolean windKnown,
            Assessment assessment) {
        long start = latestStart(threat);
        assessment.value("persons_on_board", persons());
        assessment.value("round_trips", evacuation.trips(persons()));
        assessment.value("first_flight_by", start == Span.OPEN ? null : Nanos.instant(start + evacuation.shutdown()));
        if (start == Span.OPEN || persons() == 0) {
            if (persons() == 0) {
                assessment.report(check, new Finding(State.GO, null, null, 0, "nobody is on board"));
            } else {
                assessment.report(
                        check,
                        covered.state() == State.GO
                                ? new Finding(State.GO, null, null, 0, "no storm sets a deadline")
                                : Finding.unknown(covered.reason()));
            }
            return;
        }
        long started = order == null ? Span.OPEN : order.started();
        boolean underWay = started != Span.OPEN;
        long due = underWay ? start + evacuation.shutdown() : start;
        long left = due - (underWay ? Math.max(now, started + evacuation.shutdown()) : now);
        String task = (underWay ? "the next flight" : "the shutdown") + (left < 0 ? " had to" : " must") + " start by "
                + Words.time(due) + " to have " + persons() + " persons off by " + Words.time(threat.completeBy());
        String doubt =
                evacuation.maxWind() != null && !windKnown ? ", if the wind, which is not forecast, allows flying" : "";
        State state = State.GO;
        if (left < 0 && order != null) {
            state = State.NO_GO;
        } else if (!underWay && left <= evacuation.warnBefore()) {
            state = State.CAUTION;
        }
        assessment.report(
                check,
                new Finding(
                        state,
                        Nanos.seconds(left),
                        null,
                        state == State.GO ? 0 : 1,
                        task + doubt + ": " + Words.duration(Math.abs(left)) + (left < 0 ? " late" : " in hand")));
    }

    private int persons() {
        return onBoard == null ? evacuation.persons() : onBoard.persons();
    }
}
