package io.plimsoll.monitors.extraction;

import io.plimsoll.physics.OutOfModelException;
import io.plimsoll.physics.jackup.Prediction;
import io.plimsoll.physics.jackup.Stage;
import io.plimsoll.physics.waves.SeaState;
import io.plimsoll.physics.waves.Spectrum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One sea in one situation. Each stage's response to it is worked out once, when it is first asked for. */
final class PresentSea {

    private final SeaState sea;
    private final Situation situation;
    private final List<Spectrum> spectra;
    private final @Nullable Double offBow;
    private final Map<Stage, Prediction> predictions = new HashMap<>();
    private @Nullable String beyondModel;
    private List<Load> loads = List.of();

    PresentSea(SeaState sea, Situation situation, Extraction.Exposure exposure) {
        this.sea = sea;
        this.situation = situation;
        spectra = sea.spectra(exposure.shape());
        offBow = exposure.offBow(situation.job().heading(), sea.fromDegrees());
        try {
            loads = loads(situation.present());
        } catch (OutOfModelException beyond) {
            beyondModel = beyond.reason();
        }
    }

    @SuppressWarnings("ReferenceEquality") // An input keeps the same object until the sea changes.
    boolean isOf(SeaState otherSea, Situation otherSituation) {
        return sea == otherSea && situation == otherSituation;
    }

    SeaState sea() {
        return sea;
    }

    Situation situation() {
        return situation;
    }

    List<Spectrum> spectra() {
        return spectra;
    }

    /** Degrees clockwise from the bow, or null if the worst is taken. */
    @Nullable
    Double offBow() {
        return offBow;
    }

    /** Why the model cannot answer. Only if this is null may the methods below be used. */
    @Nullable
    String beyondModel() {
        return beyondModel;
    }

    /** At the present stage. */
    List<Load> loads() {
        return loads;
    }

    List<Load> loads(StageModel model) {
        return Load.allOf(prediction(model), model.stage());
    }

    double shareOutsideBand() {
        return prediction(situation.present()).shareOutsideBand();
    }

    private Prediction prediction(StageModel model) {
        return predictions.computeIfAbsent(
                model.stage(),
                stage -> spectra.stream()
                        .map(spectrum -> model.exact().predict(spectrum, offBow))
                        .reduce(Prediction::max)
                        .orElseThrow());
    }
}
