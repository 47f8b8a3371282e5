package io.plimsoll.physics.flooding;

import io.plimsoll.physics.Roots;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The courses of all a jacket's compartments together. */
public record Flooding(List<Course> courses) {

    /** Stability can fail and then recover, so each course is looked at this many times on its way. */
    private static final int LOOKS = 24;

    /** The water in each compartment after some seconds, in m³. */
    public double[] waterAfter(double seconds) {
        double[] water = new double[courses.size()];
        for (int i = 0; i < water.length; i++) {
            water[i] = courses.get(i).volumeAfter(seconds);
        }
        return water;
    }

    /** Seconds until the water first breaks a limit; infinite if it never does. */
    public double timeUntil(Predicate<double[]> broken) {
        if (broken.test(waterAfter(0))) {
            return 0;
        }
        double safe = 0;
        for (double look : looks()) {
            if (broken.test(waterAfter(look))) {
                // By halving, since a free surface comes and goes in a step.
                return Roots.edge(look, safe, time -> broken.test(waterAfter(time)));
            }
            safe = look;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** Seconds until all the water is in. */
    public double duration() {
        return courses.stream()
                .mapToDouble(course -> course.timeTo(course.finalVolume()))
                .max()
                .orElse(0);
    }

    private double[] looks() {
        return courses.stream()
                .filter(course -> course.finalVolume() > course.volumeAfter(0))
                .flatMapToDouble(course -> {
                    double step = (course.finalVolume() - course.volumeAfter(0)) / LOOKS;
                    return IntStream.range(0, LOOKS).mapToDouble(i -> course.timeTo(course.finalVolume() - i * step));
                })
                .sorted()
                .toArray();
    }
}
