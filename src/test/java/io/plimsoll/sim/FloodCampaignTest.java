package io.plimsoll.sim;

import static io.plimsoll.kernel.monitor.State.GO;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.kernel.Verdict;
import io.plimsoll.kernel.monitor.State;
import io.plimsoll.sim.FloodTrial.Excuse;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Jackets, damage, sensor faults and weather that are drawn at random, with each second scored against the truth. */
@Timeout(value = 90, unit = TimeUnit.MINUTES)
class FloodCampaignTest {

    /** Any other range of seeds makes a fresh campaign. */
    private static final long FIRST_SEED = Long.getLong("plimsoll.seed", 20_000);

    /**
     * One run that reached a limit.
     *
     * @param dangerous how many of its seconds were within 10 min of the limit, or past it
     * @param shownGo how many of those were GO, by what hid the damage
     */
    private record Damaged(long seed, int dangerous, Map<Excuse, Long> shownGo, State atTheLimit) {}

    /** One healthy run, with how many of its seconds were the minute's notice to stop a transfer, or otherwise not GO. */
    private record Healthy(long seed, int seconds, long notices, long alarms, boolean endsGo) {}

    @Test
    void aFewDamagedJacketsAreGoOnlyInAStatedBlindSpot() {
        damaged(4);
    }

    @Tag("long")
    @Test
    void twoThousandDamagedJacketsAreGoOnlyInAStatedBlindSpot() {
        damaged(2000);
    }

    @Tag("long")
    @Test
    void healthyJacketsAreGoForNinetyNinePerCentOfTheTime() {
        List<Healthy> runs = LongStream.range(FIRST_SEED, FIRST_SEED + 200)
                .parallel()
                .mapToObj(FloodCampaignTest::healthy)
                .toList();

        double seconds = runs.stream().mapToLong(Healthy::seconds).sum();
        double notices = runs.stream().mapToLong(Healthy::notices).sum() / seconds;
        double alarms = runs.stream().mapToLong(Healthy::alarms).sum() / seconds;
        System.out.printf(
                "Healthy: %d runs, GO %.2f %%; notices %.2f %%, other %.2f %%; not GO at the end: %s%n",
                runs.size(),
                100 * (1 - notices - alarms),
                100 * notices,
                100 * alarms,
                runs.stream().filter(run -> !run.endsGo()).map(Healthy::seed).toList());
        assertThat(notices + alarms).isLessThanOrEqualTo(0.01);
    }

    /** Seeds are taken in order, and those whose damage reaches no limit within 90 min are passed over. */
    private static void damaged(int count) {
        List<Long> seeds = LongStream.range(FIRST_SEED, FIRST_SEED + 2L * count)
                .filter(seed -> new FloodTrial(seed, true).secondOfLimit() >= 0)
                .limit(count)
                .boxed()
                .toList();
        List<Damaged> runs =
                seeds.parallelStream().map(FloodCampaignTest::score).toList();

        System.out.printf(
                "Damaged: %d runs, %d dangerous seconds; at the limit %s%n",
                runs.size(),
                runs.stream().mapToLong(Damaged::dangerous).sum(),
                runs.stream().collect(Collectors.groupingBy(Damaged::atTheLimit, TreeMap::new, Collectors.counting())));
        for (Excuse excuse : Excuse.values()) {
            var seconds = runs.stream()
                    .mapToLong(run -> run.shownGo().getOrDefault(excuse, 0L))
                    .filter(each -> each > 0)
                    .summaryStatistics();
            System.out.printf(
                    "  GO, %s: %d runs, %d s, at most %d s%n",
                    excuse, seconds.getCount(), seconds.getSum(), Math.max(seconds.getMax(), 0));
        }
        assertThat(runs).hasSize(count);
        assertThat(runs)
                .filteredOn(run -> run.shownGo().containsKey(Excuse.NONE))
                .isEmpty();
    }

    private static Damaged score(long seed) {
        var trial = new FloodTrial(seed, true);
        int limit = trial.secondOfLimit();
        List<State> states = trial.run(trial.lastSecond(), Verdict::state);
        int first = trial.firstDangerousSecond(limit);
        Map<Excuse, Long> shownGo = IntStream.range(first, states.size())
                .filter(second -> states.get(second) == GO)
                .mapToObj(trial::excuse)
                .collect(Collectors.groupingBy(excuse -> excuse, Collectors.counting()));
        return new Damaged(seed, states.size() - first, shownGo, states.get(limit));
    }

    private static Healthy healthy(long seed) {
        List<String> reasons = new FloodTrial(seed, false)
                .run(
                        DrawnJacket.HEALTHY_SECONDS,
                        verdict -> verdict.state() == GO ? "" : verdict.state() + verdict.reason());
        long notGo = reasons.stream().filter(reason -> !reason.isEmpty()).count();
        long notices = reasons.stream()
                .filter(reason -> reason.matches("CAUTION.*(close its valve|stop its pump).*"))
                .count();
        return new Healthy(
                seed,
                reasons.size(),
                notices,
                notGo - notices,
                reasons.get(reasons.size() - 1).isEmpty());
    }
}
