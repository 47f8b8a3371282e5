package io.plimsoll.monitors.flood;

/** A least-squares line that can be read after each point. Keep x and y near zero: it holds raw sums. */
final class LineFit {

    private int count;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;

    void add(double x, double y) {
        count++;
        sumX += x;
        sumY += y;
        sumXx += x * x;
        sumXy += x * y;
    }

    double slope() {
        return spread() > 0 ? (sumXy - sumX * sumY / count) / spread() : 0;
    }

    double at(double x) {
        return sumY / count + slope() * (x - sumX / count);
    }

    /** The standard error of the slope, for independent errors in y of the given size. */
    double slopeError(double noise) {
        return spread() > 0 ? noise / Math.sqrt(spread()) : Double.POSITIVE_INFINITY;
    }

    private double spread() {
        return sumXx - sumX * sumX / count;
    }
}
