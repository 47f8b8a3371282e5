package io.plimsoll.monitors.unmanning;

import static io.plimsoll.kernel.monitor.State.CAUTION;
import static io.plimsoll.kernel.monitor.State.GO;
import static io.plimsoll.kernel.monitor.State.NO_GO;
import static io.plimsoll.kernel.monitor.State.UNKNOWN;
import static io.plimsoll.testing.Payloads.sea;
import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.plimsoll.kernel.monitor.State;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For this deck the threshold is 16.95 m: 16.25, 15.85 and 15.45 m on a forecast of 24, 48 and 72 hours. */
class UnmanningMonitorTest extends PlatformStory {

    @ParameterizedTest
    @CsvSource({
        " 6, 16.2, 16.25, CAUTION",
        "24, 16.3, 16.25, NO_GO",
        "36, 16.0, 16.05, CAUTION",
        "36, 16.1, 16.05, NO_GO",
        "72, 15.5, 15.45, NO_GO",
        "72, 13.0, 15.45, GO",
        "73, 19.0, 15.45, CAUTION"
    })
    void eachPointIsHeldAgainstTheThresholdForItsLead(int lead, double hs, double limit, State expected) {
        forecast(96, hour -> hour == lead ? sea(hs, 17) : CALM);

        assertThat(platform.check("forecast_hs").value()).isEqualTo(hs);
        assertThat(platform.check("forecast_hs").limit()).isCloseTo(limit, within(0.01));
        assertThat(platform.state()).isEqualTo(expected);
    }

    @Test
    void leadTimeRunsFromTheIssueAndNotFromNow() {
        platform.send(
                "forecast", Payloads.forecast(START.minus(ofHours(12)), 72, hour -> hour == 48 ? sea(16, 17) : CALM));

        assertThat(platform.state()).isEqualTo(NO_GO);
        assertThat(platform.verdict().advice()).isEqualTo("unman");
    }

    /** The 95 % crests are from a separate calculation in SciPy. */
    @ParameterizedTest
    @CsvSource({"15, 14, 19.4585", "15, 17, 18.4185", "10, 12, 12.8542"})
    void crestsFollowTheForecastPeriod(double hs, double tp, double crest) {
        forecast(48, hour -> hour == 12 ? sea(hs, tp) : CALM);

        assertThat(platform.check("forecast_crest").value()).isCloseTo(crest, within(0.001));
    }

    @Test
    void aSteepSeaUnderTheThresholdCanStillReachTheDeck() {
        forecast(48, hour -> hour == 12 ? sea(16, 13) : CALM);

        assertThat(platform.check("forecast_hs").state()).isEqualTo(CAUTION);
        assertThat(platform.check("forecast_crest").state()).isEqualTo(NO_GO);
    }

    @Test
    void withNoPeriodASteepSeaIsAssumedAndSaidSo() {
        forecast(48, hour -> hour == 12 ? "\"hs_m\": 15" : CALM);

        assertThat(platform.check("forecast_crest").value()).isGreaterThan(18.7);
        assertThat(platform.check("forecast_crest").reason()).contains("no period");
    }

    @Test
    void threeHoursAtTheThresholdCarryTheStormConstraintsFivePerCent() {
        forecast(48, hour -> hour >= 12 && hour <= 14 ? sea(16.9456, 17.04) : CALM);

        assertThat(platform.value("storm_probability")).isCloseTo(0.05, within(0.001));
    }

    @Test
    void theEvacuationIsCountedBackFromTheCrossing() {
        forecast(48, hour -> hour < 20 ? sea(15.25, 18) : sea(17.25, 18));

        // Halfway from hour 19 to hour 20; then a 4 h shutdown and two round trips of 2 h.
        assertThat(hours("complete_by")).isCloseTo(19.5, within(0.01));
        assertThat(hours("latest_start")).isCloseTo(11.5, within(0.01));
    }

    @Test
    void aGaleBeforeTheSeaBringsTheStartForward() {
        forecast(48, hour -> sea(hour < 20 ? 15.25 : 17.25, 18) + ", \"wind_ms\": " + (hour <= 15 ? 25 : 35));

        assertThat(hours("latest_start")).isCloseTo(15 - 8, within(0.01));
    }

    @Test
    void aStormThatHasPassedNoLongerCounts() {
        forecast(48, hour -> hour <= 1 ? sea(18, 17) : CALM);
        platform.runFor(ofMinutes(119));
        assertThat(platform.state()).isEqualTo(NO_GO);

        platform.runFor(ofMinutes(2));
        assertThat(platform.state()).isEqualTo(GO);
    }

    @Test
    void anOlderIssueThatArrivesLateChangesNothing() {
        forecast(48, hour -> sea(18, 17));
        platform.send("forecast", Payloads.forecast(START.minus(ofHours(6)), 48, hour -> CALM))
                .runFor(ofMinutes(1));

        assertThat(platform.state()).isEqualTo(NO_GO);
    }

    @Test
    void freshnessGoesByTheTimeOfIssue() {
        platform.send("forecast", Payloads.forecast(START.minus(ofHours(19)), 96, hour -> CALM))
                .runFor(ofSeconds(1));

        assertThat(platform.state()).isEqualTo(UNKNOWN);
        assertThat(platform.verdict().reason()).contains("19 h old");
    }

    @Test
    void aForecastTooShortForAnEvacuationIsNotAGo() {
        forecast(7, hour -> CALM);

        assertThat(platform.state()).isEqualTo(UNKNOWN);
        assertThat(platform.verdict().reason()).contains("an evacuation takes 8 h");
    }

    @Test
    void aForecastWithAHoleIsNotAGo() {
        forecast(72, hour -> hour > 20 && hour < 40 ? null : CALM);

        assertThat(platform.state()).isEqualTo(UNKNOWN);
        assertThat(platform.verdict().reason()).contains("nothing from 1 Jan 20:00 UTC to 2 Jan 16:00 UTC");
    }

    @Test
    void aForecastThatStopsBeforeTheStormDoesNotCancelIt() {
        forecast(72, hour -> hour == 48 ? sea(18, 17) : CALM);
        forecast(24, hour -> CALM);
        platform.runFor(ofMinutes(5));

        assertThat(platform.state()).isEqualTo(NO_GO);
        assertThat(hours("complete_by")).isBetween(47.0, 48.0);
    }

    @Test
    void theMeasuredSeaCanOverruleACalmForecast() {
        platform = new Watchkeeper(Sites.edit(
                Sites.PLATFORM,
                "operations:",
                "  - {id: buoy, kind: sea-state}\noperations:",
                "forecast: forecast",
                "forecast: forecast\n    sea: buoy"));
        forecast(48, hour -> CALM);
        platform.send("buoy", "{" + sea(15, 14) + "}");
        assertThat(platform.check("measured_crest").value()).isCloseTo(19.4585, within(0.001));

        platform.send("buoy", "{" + sea(17, 18) + "}");
        assertThat(platform.check("measured_hs").state()).isEqualTo(NO_GO);
    }

    @ParameterizedTest
    @CsvSource({"1, 48", "10, 30"})
    void zerosInAForecastAreNoDataAndNotACalm(int from, int to) {
        forecast(48, hour -> hour >= from && hour <= to ? sea(0, 9) : CALM);

        assertThat(platform.state()).isEqualTo(UNKNOWN);
    }

    @Test
    void aZeroDoesNotHideThePointsOwnSystems() {
        forecast(48, hour -> hour == 12 ? sea(0, 17) + ", \"systems\": [{" + sea(18, 17) + "}]" : CALM);

        assertThat(platform.state()).isEqualTo(NO_GO);
    }

    @Test
    void withNoEvacuationAForecastMustStillRunForAnHour() {
        platform = new Watchkeeper(Sites.PLATFORM.replaceFirst(" *evacuation: .*\n", ""));
        forecast(3, hour -> CALM);

        assertThat(platform.runFor(ofMinutes(119)).state()).isEqualTo(GO);
        assertThat(platform.runFor(ofMinutes(2)).state()).isEqualTo(UNKNOWN);
    }

    /** The forecast is 14 h old, and an evacuation takes 8 h. */
    @ParameterizedTest
    @CsvSource({"14, NO_GO", "21, NO_GO", "30, CAUTION"})
    void aStormTooNearToWaitForIsNoOutlookHoweverOldTheForecast(int lead, State expected) {
        platform = new Watchkeeper(Sites.edit(Sites.PLATFORM, "24h: 0.7, 48h: 1.1, 72h: 1.5", "12h: 0.5"));

        platform.send(
                "forecast", Payloads.forecast(START.minus(ofHours(14)), 72, hour -> hour == lead ? sea(19, 17) : CALM));

        assertThat(platform.state()).isEqualTo(expected);
        assertThat(platform.check("unmanning_order").state()).isEqualTo(expected == NO_GO ? NO_GO : GO);
    }
}
