package io.plimsoll.kernel.input;

import io.plimsoll.kernel.units.Nanos;

/** One sample, or several at even intervals. It takes over the array. */
public final class Samples implements Reading {

    private final long first;
    private final long interval;
    private final double[] values;

    public Samples(long first, long interval, double... values) {
        if (values.length == 0) {
            throw new IllegalArgumentException("a batch needs a sample");
        }
        this.first = first;
        this.interval = interval;
        this.values = values;
    }

    public boolean dated() {
        return first != Nanos.NEVER;
    }

    public int count() {
        return values.length;
    }

    public long interval() {
        return interval;
    }

    public long time(int index) {
        return first + index * interval;
    }

    public long lastTime() {
        return time(values.length - 1);
    }

    public double value(int index) {
        return values[index];
    }

    /** How far apart two times may be and mean one sample: overlapping batches agree only to the millisecond. */
    long slack() {
        return Math.min(Nanos.MILLISECOND, interval / 2);
    }

    /** The same samples, timed so that the last falls at the given time. */
    public Samples endingAt(long time) {
        return new Samples(time - (values.length - 1) * interval, interval, values);
    }
}
