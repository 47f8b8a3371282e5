package io.plimsoll.monitors.flood;

import io.plimsoll.kernel.monitor.Table;
import io.plimsoll.kernel.monitor.Table.Column;
import io.plimsoll.kernel.units.Unit;
import io.plimsoll.physics.flooding.Orifice;
import java.util.ArrayList;
import java.util.List;

/** Kunte's (2021) table of the time to fill each compartment under one constant head. */
final class ScreeningTable {

    private static final int LARGEST_HOLE_MM = 99;

    private ScreeningTable() {}

    static Table of(Flood flood, double projectedArea) {
        double head = flood.flotation().screeningHead(projectedArea);
        List<List<Object>> rows = new ArrayList<>();
        for (Flood.Space space : flood.spaces()) {
            for (int millimetres = 1; millimetres <= LARGEST_HOLE_MM; millimetres++) {
                double inflow = Orifice.ofDiameter(Unit.MILLIMETRE.toSi(millimetres), flood.dischargeCoefficient())
                        .inflow(head);
                rows.add(List.of(
                        space.id(), millimetres, inflow, space.compartment().volume() / inflow));
            }
        }
        return new Table(
                "screening",
                "Time to fill each compartment under a constant head of " + Unit.METRE.show(head)
                        + " (Kunte, 2021). That head is an average: a deep hole floods several times sooner.",
                List.of(
                        Column.text("compartment"),
                        new Column("hole_mm", 0),
                        new Column("inflow_m3s", 6),
                        new Column("time_s", 0)),
                rows);
    }
}
