package io.plimsoll.monitors.extraction;

import io.plimsoll.physics.jackup.ResponseModel;
import io.plimsoll.physics.jackup.ResponseTable;
import io.plimsoll.physics.jackup.Stage;
import java.util.List;

/** One stage's responses: exact for the present sea, and tabulated for forecasts and curves. */
record StageModel(ResponseModel exact, ResponseTable table) {

    Stage stage() {
        return exact.stage();
    }

    List<Load> loads(List<ResponseTable.Component> sea) {
        return Load.allOf(table.predict(sea), stage());
    }
}
