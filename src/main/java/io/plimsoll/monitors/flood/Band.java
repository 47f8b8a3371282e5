package io.plimsoll.monitors.flood;

import java.util.function.Function;

/** Three answers to one question. The truth is to lie from the early to the late as often as {@link #CLAIM}. */
record Band<T>(T early, T likely, T late) {

    static final double CLAIM = 0.95;

    /** Standard errors either side that hold so much of a normal distribution. */
    static final double ERRORS = 1.96;

    static <T> Band<T> exactly(T answer) {
        return new Band<>(answer, answer, answer);
    }

    @SuppressWarnings("ReferenceEquality") // Only to save working out one answer twice.
    <U> Band<U> map(Function<T, U> question) {
        U answer = question.apply(likely);
        return new Band<>(
                early == likely ? answer : question.apply(early),
                answer,
                late == likely ? answer : question.apply(late));
    }

    /** Times in their order. A limit that water can also relieve, such as stability, need not keep it. */
    static Band<Double> ordered(Band<Double> times) {
        return new Band<>(
                Math.min(times.likely(), Math.min(times.early(), times.late())),
                times.likely(),
                Math.max(times.likely(), Math.max(times.early(), times.late())));
    }
}
