package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.kernel.stored.Stored;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.monitors.flood.Condition.Outlook;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the operator has said of a compartment's flood valve, and whether the water bears it out. */
final class Ballast {

    /**
     * The last word on the valve.
     *
     * @param target a fraction of the volume
     * @param leakingBefore whether water was coming in unasked when it was opened
     */
    record Order(
            @Stored("open") boolean open,
            @Stored("time") long time,
            @Stored("target") double target,
            @Stored("leakingBefore") boolean leakingBefore) {}

    /** The word may come this long after the valve has moved, and the water this long after the word. */
    private static final long GRACE = 2 * Nanos.MINUTE;

    /** Seconds of notice to close the valve. */
    private static final double NOTICE = 60;

    /** A hole this many times the valve's diameter is more than the valve. */
    private static final double OVERSIZE = 1.1;

    private final Flood flood;
    private final Space space;
    private @Nullable Order order;

    Ballast(Flood flood, Space space) {
        this.flood = flood;
        this.space = space;
    }

    @Nullable
    Order order() {
        return order;
    }

    void restore(@Nullable Order kept) {
        order = space.valve() == null ? null : kept;
    }

    void clockSetBack(long step) {
        if (order != null) {
            order = new Order(order.open(), order.time() - step, order.target(), order.leakingBefore());
        }
    }

    /** A leak that was there first must not be hidden by calling it ballast. */
    void open(long now, double target, long leakingSince) {
        boolean leakingBefore = (order != null && order.open())
                ? order.leakingBefore()
                : (leakingSince != Nanos.NEVER && now - leakingSince > GRACE);
        order = new Order(true, now, target, leakingBefore);
    }

    /** Closing it again changes only the target, so that it cannot be used to look away from a leak. */
    void close(long now, double target) {
        order = (order != null && order.open())
                ? new Order(false, now, target, order.leakingBefore())
                : new Order(false, order == null ? now - Nanos.DAY : order.time(), target, false);
    }

    /** When a closed valve should have stopped passing water; otherwise long ago. */
    long shutAt() {
        Space.Valve valve = space.valve();
        return order == null || order.open() || valve == null ? Nanos.NEVER : order.time() + valve.closesIn();
    }

    /** Whether so much water was asked for. */
    boolean covers(double volume) {
        return order != null && fill(volume) <= order.target() + flood.ballastTolerance();
    }

    /** Whether the valve accounts for what is coming in. */
    boolean explains(Flow flow, boolean closing) {
        if (order == null || !(order.open() || closing) || order.leakingBefore() || !covers(flow.volume())) {
            return false;
        }
        Double bore = space.valve() == null ? null : space.valve().bore();
        return bore == null || flood.diameter(flow.leak().late().opening()) <= OVERSIZE * bore;
    }

    double targetVolume() {
        return order == null ? 0 : order.target() * space.capacity().total();
    }

    /** With {@code leaking} for water that the valve does not explain. */
    Finding judge(long now, Outlook outlook, boolean leaking) {
        double fill = fill(outlook.volume());
        if (order == null) {
            return new Finding(State.GO, fill, null, 0, "no ballast has been ordered for " + space.id());
        }
        double most = order.target() + flood.ballastTolerance();
        String progress = space.id() + " is " + Unit.FRACTION.show(fill) + " full (target "
                + Unit.FRACTION.show(order.target()) + ")";
        var finding = new Finding(State.GO, fill, most, 0, progress);
        if (!order.open() && leaking) {
            return finding.as(State.NO_GO, progress + " and still filling, though its valve is closed");
        }
        if (fill > most) {
            return new Finding(State.NO_GO, fill, most, fill / most, progress + ": it has overshot");
        }
        if (!order.open()) {
            return finding.as(State.GO, progress + ", with its valve closed");
        }
        double seconds = timeToTarget(outlook);
        if (seconds == 0) {
            return finding.as(State.CAUTION, progress + ": close its valve");
        }
        if (Double.isFinite(seconds)) {
            String due = progress + "; close its valve in " + Words.span(seconds);
            return finding.as(seconds <= NOTICE ? State.CAUTION : State.GO, due);
        }
        if (outlook.inflow() > 0) {
            return finding.as(State.CAUTION, progress + ", and will stop short of it");
        }
        return finding.as(
                now - order.time() > GRACE ? State.CAUTION : State.GO,
                progress + "; its valve is open, but no water comes");
    }

    @Nullable
    Map<String, @Nullable Object> describe(Outlook outlook) {
        if (order == null) {
            return null;
        }
        return new Values()
                .put("valve", order.open() ? "open" : "closed")
                .put("target_fill", order.target())
                .put("progress", outlook.volume() / targetVolume())
                .put("time_to_target_s", order.open() ? timeToTarget(outlook) : Double.NaN)
                .map();
    }

    private double timeToTarget(Outlook outlook) {
        return outlook.water().likely().timeTo(targetVolume());
    }

    private double fill(double volume) {
        return volume / space.capacity().total();
    }
}
