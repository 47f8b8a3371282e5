package io.plimsoll.monitors.extraction;

import io.plimsoll.kernel.input.SeaInput;
import io.plimsoll.kernel.monitor.Assessment;
import io.plimsoll.kernel.monitor.Ceiling;
import io.plimsoll.kernel.monitor.Check;
import io.plimsoll.kernel.monitor.Finding;
import io.plimsoll.kernel.monitor.Monitor;
import io.plimsoll.kernel.monitor.Wiring;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.kernel.units.Words;
import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.jackup.Band;
import io.plimsoll.physics.jackup.Mpme;
import io.plimsoll.physics.jackup.Prediction;
import io.plimsoll.physics.jackup.Prediction.LegLoads;
import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.Spectrum;
import io.plimsoll.physics.waves.WaveStatistics;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the model expects of the present sea, against the limits. It is worked out again only when the sea changes. */
final class PredictedLoads implements Monitor {

    /** From this share of the wave energy outside the band, every reason mentions it. */
    private static final double NOTABLE_SHARE = 0.05;

    private static final List<String> VALUES = List.of(
            "hs_m", "tp_s", "tz_s", "waves_off_bow_deg", "limiting_hs_m", "assured_hs_m", "outside_band", "sway_m");

    private record Response(String subject, Mpme dynamic) {}

    private record Criterion(Check check, Ceiling ceiling, double steady, Function<Prediction, Response> response) {}

    private final Extraction extraction;
    private final SeaInput input;
    private final List<Criterion> criteria = new ArrayList<>();

    private @Nullable SeaState judged;
    private final Map<Check, Finding> findings = new LinkedHashMap<>();
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    PredictedLoads(Extraction extraction, SeaInput input, Wiring wiring) {
        this.extraction = extraction;
        this.input = input;
        Extraction.Limits limits = extraction.limits();
        add(wiring, "surge", limits.surge(), Unit.METRE, 0, all -> new Response("surge", all.surge()));
        Double sway = limits.sway();
        if (sway != null) {
            add(wiring, "sway", sway, Unit.METRE, 0, all -> new Response("sway", all.sway()));
        }
        double pull = extraction.model().stage().pullPerLeg();
        add(wiring, "axial", limits.axial(), Unit.MEGANEWTON, pull, all -> worst(all, "axial force", LegLoads::axial));
        add(
                wiring,
                "moment",
                limits.moment(),
                Unit.MEGANEWTON_METRE,
                0,
                all -> worst(all, "bending moment", LegLoads::moment));
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // An input keeps the same object until the sea changes.
    public void assess(long now, Assessment assessment) {
        VALUES.forEach(name -> assessment.value(name, null));
        if (!input.fresh(now)) {
            return;
        }
        SeaState sea = input.sea();
        if (sea != judged) {
            judge(sea);
            judged = sea;
        }
        findings.forEach(assessment::report);
        values.forEach(assessment::value);
    }

    private void judge(SeaState sea) {
        List<Spectrum> spectra = sea.spectra(extraction.exposure().shape());
        Double offBow = extraction.exposure().offBow(sea.fromDegrees());
        values.clear();
        describe(sea, spectra);
        values.put("waves_off_bow_deg", offBow);
        try {
            judge(
                    sea.hs(),
                    spectra.stream()
                            .map(spectrum -> extraction.model().predict(spectrum, offBow))
                            .reduce(Prediction::max)
                            .orElseThrow());
        } catch (OutOfModelException beyond) {
            criteria.forEach(criterion -> findings.put(criterion.check(), Finding.unknown(beyond.reason())));
        }
    }

    private void judge(double hs, Prediction prediction) {
        Band band = extraction.model().band();
        String outside = Unit.FRACTION.show(prediction.shareOutsideBand())
                + " of the wave energy is outside the coefficients' band, " + Words.number(band.low(), 2) + " to "
                + Words.number(band.high(), 2) + " rad/s";
        double limiting = Double.POSITIVE_INFINITY;
        double assured = Double.POSITIVE_INFINITY;
        for (Criterion criterion : criteria) {
            Response response = criterion.response().apply(prediction);
            Mpme dynamic = response.dynamic();
            Finding finding = criterion
                    .ceiling()
                    .judge(
                            "predicted " + response.subject(),
                            criterion.steady() + dynamic.inBand(),
                            criterion.steady() + dynamic.upper(),
                            outside);
            if (prediction.shareOutsideBand() >= NOTABLE_SHARE
                    && !finding.reason().endsWith(outside)) {
                finding = finding.as(finding.state(), finding.reason() + "; " + outside);
            }
            findings.put(criterion.check(), finding);
            // The model is linear, so the dynamic part scales with Hs.
            double room = Math.max(0, criterion.ceiling().limit() - criterion.steady());
            limiting = Math.min(limiting, room == 0 ? 0 : hs * room / dynamic.inBand());
            assured = Math.min(assured, room == 0 ? 0 : hs * room / dynamic.upper());
        }
        values.put("limiting_hs_m", limiting);
        values.put("assured_hs_m", assured);
        values.put("outside_band", prediction.shareOutsideBand());
        values.put("sway_m", prediction.sway().inBand());
    }

    private void describe(SeaState sea, List<Spectrum> spectra) {
        values.put("hs_m", sea.hs());
        values.put("tp_s", spectra.get(0).tp());
        values.put("tz_s", spectra.get(spectra.size() - 1).tz());
        WaveStatistics waves = sea instanceof SeaState.Measured measured ? measured.waves() : null;
        if (waves != null) {
            values.put("h13_m", waves.h13());
            values.put("hmax_m", waves.hmax());
            values.put("crest_m", waves.crest());
        }
    }

    private void add(
            Wiring wiring, String id, double limit, Unit unit, double steady, Function<Prediction, Response> response) {
        Check check = wiring.check("predicted/" + id, unit, limit, List.of(input));
        criteria.add(new Criterion(check, wiring.ceiling(limit, unit), steady, response));
    }

    private static Response worst(Prediction prediction, String load, Function<LegLoads, Mpme> part) {
        LegLoads leg = Collections.max(
                prediction.legs(),
                Comparator.comparingDouble(loads -> part.apply(loads).inBand()));
        Mpme anyLeg = prediction.legs().stream().map(part).reduce(Mpme::max).orElseThrow();
        return new Response(leg.leg().name() + " " + load, anyLeg);
    }
}
