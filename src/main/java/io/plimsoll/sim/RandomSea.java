package io.plimsoll.sim;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.hipparchus.complex.Complex;

/**
 * A long-crested sea as a sum of regular waves with random phases. Each has a random frequency within its own bin, so
 * the record never repeats.
 */
final class RandomSea {

    private static final double LOWEST_HZ = 0.025;
    private static final double BIN_HZ = 0.00075;
    private static final int WAVES = 600;

    private final List<WaveSystem> systems;
    private final double[] omegas = new double[WAVES];
    private final double[] phases = new double[WAVES];

    /** Of each wave in each system, at an Hs of one metre. */
    private final double[][] variances;

    RandomSea(List<WaveSystem> systems, Random random) {
        this.systems = systems;
        variances = new double[systems.size()][WAVES];
        for (int wave = 0; wave < WAVES; wave++) {
            double low = LOWEST_HZ + wave * BIN_HZ;
            omegas[wave] = 2 * Math.PI * (low + random.nextDouble() * BIN_HZ);
            phases[wave] = 2 * Math.PI * random.nextDouble();
            for (int i = 0; i < systems.size(); i++) {
                var unit = systems.get(i).unit();
                variances[i][wave] = unit.varianceBelow(low + BIN_HZ) - unit.varianceBelow(low);
            }
        }
    }

    /** The waves' frequencies, in rad/s. */
    double[] omegas() {
        return omegas.clone();
    }

    /** Metres, by seconds after the start. */
    DoubleUnaryOperator elevation() {
        return response(wave -> Complex.ONE);
    }

    /** The time history of a linear response, given its complex amplitude in each wave for a metre of that wave's. */
    DoubleUnaryOperator response(IntFunction<Complex> transfer) {
        double[] gains = new double[WAVES];
        double[] shifted = new double[WAVES];
        Arrays.setAll(gains, wave -> transfer.apply(wave).norm());
        Arrays.setAll(shifted, wave -> phases[wave] + transfer.apply(wave).getArgument());
        return seconds -> {
            double[] heights =
                    systems.stream().mapToDouble(system -> system.hs(seconds)).toArray();
            double sum = 0;
            for (int wave = 0; wave < WAVES; wave++) {
                double variance = 0;
                for (int i = 0; i < heights.length; i++) {
                    variance += heights[i] * heights[i] * variances[i][wave];
                }
                sum += gains[wave]
                        * Math.sqrt(2 * Math.max(variance, 0))
                        * Math.cos(omegas[wave] * seconds + shifted[wave]);
            }
            return sum;
        };
    }
}
