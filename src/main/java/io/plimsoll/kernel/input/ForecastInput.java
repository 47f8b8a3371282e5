package io.plimsoll.kernel.input;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A forecast feed. The latest issue counts, and a second with the same time of issue is a correction. */
public final class ForecastInput extends Input {

    private @Nullable Forecast forecast;

    ForecastInput(InputSpec spec) {
        super(spec);
    }

    /** Only while the input is fresh. It stays the same object until the next issue, so results can be cached. */
    public Forecast forecast() {
        return Objects.requireNonNull(forecast);
    }

    @Override
    public SavedInput save() {
        return forecast == null ? super.save() : super.save().with(forecast);
    }

    @Override
    public void restore(SavedInput saved) {
        super.restore(saved);
        forecast = saved.forecast();
    }

    @Override
    boolean take(Reading reading, long now) throws RefusedException {
        Forecast sent = expect(Forecast.class, reading);
        long issued = dated(sent.issued(), now);
        if (issued < latest()) {
            return false;
        }
        forecast = new Forecast(issued, sent.points());
        received(issued, now);
        return true;
    }
}
