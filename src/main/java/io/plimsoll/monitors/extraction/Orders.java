package io.plimsoll.monitors.extraction;

import static io.plimsoll.kernel.monitor.Range.COMPASS;
import static io.plimsoll.kernel.monitor.Range.NOT_NEGATIVE;

import io.plimsoll.kernel.monitor.Settings;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.jackup.Refinements;
import io.plimsoll.physics.jackup.Rig;
import io.plimsoll.physics.jackup.Stage;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What commands have set. Whatever is null is as the site file has it. The journal stores these names.
 *
 * @param pull N
 * @param heading compass degrees
 * @param duration in nanoseconds, like the contingency
 * @param changed when a command last changed the stage or the heading
 */
record Orders(
        @Nullable Legs legs,
        @Nullable Double pull,
        @Nullable Double heading,
        @Nullable Long duration,
        @Nullable Long contingency,
        @Nullable Long changed) {

    static final Orders NONE = new Orders(null, null, null, null, null, null);

    /** By name. */
    record Legs(List<String> pinned, List<String> loosened) {

        /** From {@code pinned} and an optional {@code loosened}. */
        static Legs read(Settings settings, Rig rig) {
            List<String> pinned = Stages.names(RigSettings.legs(settings, "pinned", rig));
            if (!settings.has("loosened")) {
                return new Legs(pinned, List.of());
            }
            List<String> loosened = Stages.names(RigSettings.legs(settings, "loosened", rig));
            if (!Collections.disjoint(pinned, loosened)) {
                throw settings.invalid("loosened", "a leg cannot be both pinned and loosened");
            }
            if (rig.refinements().soil().equals(Refinements.Soil.NONE)) {
                throw settings.invalid("loosened", "means nothing without refinements.loosened_soil in the site file");
            }
            return new Legs(pinned, loosened);
        }

        Stage stage(Rig rig, double pull) {
            return new Stage(among(rig, pinned), among(rig, loosened), pull);
        }

        private boolean fit(Rig rig) {
            List<String> names = Stages.names(rig.legs());
            return names.containsAll(pinned) && names.containsAll(loosened);
        }

        private static List<Rig.Leg> among(Rig rig, List<String> names) {
            return rig.legs().stream().filter(leg -> names.contains(leg.name())).toList();
        }
    }

    Orders withStage(Settings arguments, Rig rig) {
        boolean newLegs = arguments.has("pinned");
        if (arguments.has("loosened") && !newLegs) {
            throw arguments.invalid("loosened", "name the pinned legs too");
        }
        Double newPull = arguments.optionalNumber("pull_mn", NOT_NEGATIVE);
        Double newHeading = arguments.optionalNumber("heading_deg", COMPASS);
        if (!newLegs && newPull == null && newHeading == null) {
            throw arguments.invalid("pinned", "give at least one of pinned, pull_mn and heading_deg");
        }
        return new Orders(
                newLegs ? Legs.read(arguments, rig) : legs,
                newPull == null ? pull : Double.valueOf(Unit.MEGANEWTON.toSi(newPull)),
                newHeading == null ? heading : newHeading,
                duration,
                contingency,
                changed);
    }

    Orders withTimes(long newDuration, long newContingency) {
        return new Orders(legs, pull, heading, newDuration, newContingency, changed);
    }

    Orders changedAt(@Nullable Long time) {
        return new Orders(legs, pull, heading, duration, contingency, time);
    }

    /** Legs that the rig no longer has, because the site file was edited, count as no order. */
    Job appliedTo(Job job, Rig rig) {
        double total = Objects.requireNonNullElse(pull, job.stage().pull());
        return new Job(
                legs != null && legs.fit(rig)
                        ? legs.stage(rig, total)
                        : new Stage(job.stage().pinned(), job.stage().loosened(), total),
                heading == null ? job.heading() : heading,
                Objects.requireNonNullElse(duration, job.duration()),
                Objects.requireNonNullElse(contingency, job.contingency()));
    }
}
