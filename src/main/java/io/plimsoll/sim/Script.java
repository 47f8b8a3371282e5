package io.plimsoll.sim;

import java.util.List;
import java.util.Random;

/** The checked settings of one part of a scenario. */
@FunctionalInterface
interface Script {

    List<Simulator> start(Timeline timeline, Random random);
}
