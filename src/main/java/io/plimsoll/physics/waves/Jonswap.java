package io.plimsoll.physics.waves;

/**
 * A sea of standard shape. Pierson-Moskowitz is the case γ = 1.
 *
 * @param hs significant wave height, m
 * @param tp peak period, s
 */
public record Jonswap(double hs, double tp, JonswapShape shape) implements Spectrum {

    public Jonswap {
        if (!(hs >= 0 && tp > 0)) {
            throw new IllegalArgumentException("no sea has Hs " + hs + " m and Tp " + tp + " s");
        }
    }

    @Override
    public double varianceBelow(double frequency) {
        return variance() * shape.shareBelow(frequency * tp);
    }

    @Override
    public double variance() {
        return hs * hs / 16;
    }

    @Override
    public double t1() {
        return tp * shape.t1OverTp();
    }

    @Override
    public double tz() {
        return tp * shape.tzOverTp();
    }
}
