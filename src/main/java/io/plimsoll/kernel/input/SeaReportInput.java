package io.plimsoll.kernel.input;

import io.plimsoll.physics.waves.SeaState;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A buoy that does its own analysis. The newest report counts. */
final class SeaReportInput extends SeaInput {

    private @Nullable SeaState sea;

    SeaReportInput(InputSpec spec) {
        super(spec);
    }

    @Override
    public SeaState sea() {
        return Objects.requireNonNull(sea);
    }

    @Override
    Health quality() {
        return sea == null
                ? new Health(Health.Status.FAULTY, id() + " has sent nothing within its range")
                : Health.FRESH;
    }

    @Override
    public SavedInput save() {
        return sea == null ? super.save() : super.save().with(sea);
    }

    @Override
    public void restore(SavedInput saved) {
        super.restore(saved);
        sea = saved.sea();
    }

    @Override
    boolean take(Reading reading, long now) throws RefusedException {
        SeaReport report = expect(SeaReport.class, reading);
        long time = dated(report.time(), now);
        if (time < latest()) {
            return false;
        }
        if (screened(time, report.sea().hs())) {
            sea = report.sea();
        }
        received(time, now);
        return true;
    }
}
