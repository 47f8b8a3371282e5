package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Table.Column;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.jackup.Prediction;
import io.plimsoll.physics.jackup.ResponseModel;
import io.plimsoll.physics.jackup.Rig;
import io.plimsoll.physics.jackup.Stage;
import io.plimsoll.physics.waves.JonswapShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Zhang and Drake's Tables 2 and 3, for every set of pinned legs: any of them may govern. */
final class MpmeTable {

    private static final double HS = 2;
    private static final double[] PERIODS = {2.5, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    private MpmeTable() {}

    static Table of(Extraction extraction) {
        Double offBow = extraction.exposure().offBow(null);
        List<List<Object>> rows = new ArrayList<>();
        for (List<Rig.Leg> pinned : everySet(extraction.rig().legs())) {
            var stage = new Stage(pinned, extraction.model().stage().pull());
            var model = new ResponseModel(
                    extraction.rig(),
                    extraction.hydrodynamics(),
                    extraction.model().band(),
                    stage);
            List<String> names = pinned.stream().map(Rig.Leg::name).toList();
            for (double tz : PERIODS) {
                Prediction prediction = model.predict(JonswapShape.PIERSON_MOSKOWITZ.withTz(HS, tz), offBow);
                for (Prediction.LegLoads loads : prediction.legs()) {
                    rows.add(List.of(
                            names,
                            loads.leg().name(),
                            HS,
                            tz,
                            prediction.surge().inBand(),
                            prediction.sway().inBand(),
                            Unit.MEGANEWTON.fromSi(loads.axial().inBand()),
                            Unit.MEGANEWTON_METRE.fromSi(loads.moment().inBand()),
                            prediction.shareOutsideBand()));
                }
            }
        }
        String direction = offBow == null ? "the worst direction" : Words.number(offBow, 0) + " degrees off the bow";
        return new Table(
                "mpme",
                "Most probable maximum dynamic responses in a Pierson-Moskowitz sea from " + direction
                        + ". They leave out the static pull, and the share of the wave energy that lies outside the"
                        + " coefficients' band.",
                List.of(
                        Column.text("pinned"),
                        Column.text("leg"),
                        new Column("hs_m", 1),
                        new Column("tz_s", 1),
                        new Column("surge_m", 3),
                        new Column("sway_m", 3),
                        new Column("axial_mn", 1),
                        new Column("moment_mnm", 0),
                        new Column("outside_band", 3)),
                rows);
    }

    private static List<List<Rig.Leg>> everySet(List<Rig.Leg> legs) {
        return IntStream.range(1, 1 << legs.size())
                .mapToObj(mask -> IntStream.range(0, legs.size())
                        .filter(i -> (mask >> i & 1) == 1)
                        .mapToObj(legs::get)
                        .toList())
                .sorted(Comparator.comparingInt(List::size))
                .toList();
    }
}
