package io.plimsoll.physics.flooding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.plimsoll.physics.flooding.Flotation.Flooding;
import java.util.List;
import org.junit.jupiter.api.Test;

class FloodingTest {

    private static final Orifice HOLE = Orifice.ofDiameter(0.05, 0.75);
    private static final Compartment VENTED = new Compartment(190, 20, 30, true);
    private static final Compartment SEALED = new Compartment(190, 20, 30, false);

    @Test
    void aVentedPrismFollowsTheClosedForm() {
        double closedForm =
                2 * 9.5 * (Math.sqrt(30 - 4) - Math.sqrt(30 - 20)) / (0.75 * HOLE.area() * Math.sqrt(2 * 9.80665));

        assertThat(VENTED.timeToRise(HOLE, 4, 20)).isCloseTo(closedForm, withinPercentage(1e-8));
        assertThat(VENTED.timeToRise(HOLE, 0, 20) / 3600).isCloseTo(1.87, within(0.005));
        assertThat(VENTED.levelAfter(HOLE, 4, closedForm / 2))
                .isCloseTo(30 - Math.pow((Math.sqrt(26) + Math.sqrt(10)) / 2, 2), within(1e-6));
    }

    /** Both figures are from a separate time-stepping calculation. */
    @Test
    void trappedAirSlowsASealedCompartmentAndStopsIt() {
        assertThat(SEALED.timeToRise(HOLE, 0, 10)).isCloseTo(3273, withinPercentage(0.05));
        assertThat(SEALED.finalLevel() / 20).isCloseTo(0.633, within(0.0005));
        assertThat(SEALED.timeToRise(HOLE, 0, 13)).isInfinite();
    }

    @Test
    void halvingTheAirAddsAnAtmosphere() {
        assertThat(SEALED.level(10 + 101_325 / (1025 * 9.80665))).isCloseTo(10, within(1e-9));
    }

    @Test
    void aCompartmentThatStandsOutOfTheWaterFillsOnlyToSeaLevel() {
        var tall = new Compartment(190, 20, 12, true);

        assertThat(tall.levelAfter(HOLE, 0, 1e6)).isEqualTo(12);
        assertThat(tall.timeToRise(HOLE, 0, 20)).isInfinite();
    }

    @Test
    void twoLeaksUseUpAReserveThatEitherAloneWouldLeave() {
        var jacket = new Flotation(28e6, 24e6);
        var leak = new Flooding(VENTED, 0, HOLE);
        double levelInEach = 2.6e6 / (1025 * 9.80665) / 2 / 9.5;
        double closedForm =
                2 * 9.5 * (Math.sqrt(30) - Math.sqrt(30 - levelInEach)) / (0.75 * HOLE.area() * Math.sqrt(2 * 9.80665));

        assertThat(jacket.timeToReserve(List.of(leak), 0.05)).isInfinite();
        assertThat(jacket.timeToReserve(List.of(leak, leak), 0.05)).isCloseTo(closedForm, withinPercentage(1e-3));
    }
}
