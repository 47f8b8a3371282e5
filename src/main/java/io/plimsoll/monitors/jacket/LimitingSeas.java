package io.plimsoll.monitors.jacket;

import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Table.Column;
import io.plimsoll.physics.morison.Load;
import io.plimsoll.physics.waves.SeaState;
import java.util.List;
import java.util.stream.IntStream;

/** The sea in which a jacket stops being a GO or a CAUTION, for each period. */
final class LimitingSeas {

    private static final double STEP = 0.05;

    private LimitingSeas() {}

    static Table table(Jacket jacket) {
        return new Table(
                        "limiting_seas",
                        "The highest Hs whose most probable largest wave is within capacity and the model, from the"
                                + " worst direction, with the site's current and wind.",
                        List.of(new Column("tp_s", 0), new Column("hs_m", 2), Column.text("limited_by")),
                        IntStream.rangeClosed(6, 20)
                                .mapToObj(tp -> row(jacket, tp))
                                .toList())
                .plotted(Table.Plot.of("The highest sea within capacity", "tp_s", "hs_m"));
    }

    private static List<Object> row(Jacket jacket, double tp) {
        // Every period has a breaking wave, so this ends.
        for (int step = 0; ; step++) {
            Loading loading = Loading.of(jacket, new SeaState.Bulk((step + 1) * STEP, tp, null, null));
            Load load = loading.load();
            if (load.shareOf(jacket.capacity()) >= 1) {
                boolean shear = load.shear() >= jacket.capacity().shear();
                return List.of(tp, step * STEP, shear ? "base shear" : "overturning");
            }
            if (loading.refusal() != null) {
                return List.of(tp, step * STEP, "end of model");
            }
        }
    }
}
