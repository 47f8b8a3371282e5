package io.plimsoll.kernel;

import static java.time.Duration.ofHours;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.kernel.alarm.AlarmEvent;
import io.plimsoll.kernel.alarm.AlarmState;
import io.plimsoll.kernel.alarm.Transition;
import io.plimsoll.kernel.units.Nanos;
import io.plimsoll.testing.Payloads;
import io.plimsoll.testing.Sites;
import io.plimsoll.testing.Watchkeeper;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SystemAlarmsTest {

    private final Watchkeeper jacket = new Watchkeeper(Sites.JACKET)
            .sensor("lower-leg-p", seconds -> 0)
            .sensor("sleeve-p", seconds -> 0)
            .runFor(ofMinutes(3));

    @Test
    void aCleanStartRaisesNothing() {
        assertThat(jacket.notices).isEmpty();
    }

    @Test
    void aSilentSensorRaisesOneAlarmThoughFourChecksNeedIt() {
        jacket.silence("sleeve-p").runFor(ofMinutes(10));
        jacket.sensor("sleeve-p", seconds -> 0).runFor(ofMinutes(10));

        assertThat(raised()).containsExactly("system/input/sleeve-p");
    }

    @Test
    void aLostBrokerIsNotBlamedOnEachInputUntilItIsBack() {
        jacket.silence("sleeve-p").silence("lower-leg-p").runFor(ofSeconds(6));
        report(ServerFault.BROKER, "gone").runFor(ofMinutes(10));
        report(ServerFault.BROKER, null)
                .runFor(ofSeconds(10))
                .sensor("sleeve-p", seconds -> 0)
                .runFor(ofMinutes(5));

        assertThat(raised()).containsExactly("system/broker", "system/input/lower-leg-p");
    }

    @Test
    void aWrongClockOfManyInputsNamesOnlySomeOfThem() {
        var site = new Watchkeeper(Sites.merged(
                "many",
                IntStream.range(0, 6)
                        .mapToObj(i -> Sites.JACKET.replace("-p", "-p" + i).replace("upending", "jacket" + i))
                        .toArray(String[]::new)));
        String early = "{\"t\": \"" + site.time(ofHours(1)) + "\", \"v\": 0}";
        IntStream.range(0, 6).forEach(i -> site.send("sleeve-p" + i, early).send("lower-leg-p" + i, early));

        assertThat(site.runFor(ofSeconds(2)).notices)
                .anyMatch(notice -> notice.cause().reason().contains("sleeve-p4 and 2 more are dated ahead"));
    }

    @Test
    void aWrongClockIsOneAlarmForAllTheInputsThatItSilences() {
        jacket.silence("sleeve-p").silence("lower-leg-p");
        for (int i = 0; i < 300; i++) {
            String early = "{\"t\": \"" + jacket.time(ofHours(1)) + "\", \"v\": 0}";
            jacket.send("sleeve-p", early).send("lower-leg-p", early).runFor(ofSeconds(1));
        }

        assertThat(raised()).containsExactly("system/clock");
    }

    @Test
    void anImpossibleReadingIsOneAlarmOnItsOperation() {
        jacket.sensor("sleeve-p", seconds -> -80).runFor(ofSeconds(10));

        assertThat(raised()).containsExactly("system/operation/upending");
        assertThat(jacket.notices.get(0).cause().reason()).contains("sleeve-p reads -80.0 kPa");
    }

    @Test
    void acknowledgingTheSensorDoesNotHideTheOverload() {
        var rig = new Watchkeeper(Sites.GAUGE).send("bow-axial", "95").runFor(ofMinutes(1));
        rig.alarm("system/input/bow-axial", "acknowledge", "{}");

        assertThat(rig.kernel().latestAlarmEvents())
                .extracting(notice -> notice.id() + " " + notice.state())
                .containsExactlyInAnyOrder(
                        "system/input/bow-axial ACKNOWLEDGED", "leg-pull/bow/axial_now UNACKNOWLEDGED");
    }

    @Test
    void aRefusedForecastIsAnAlarmEvenWhileTheLastIsFresh() {
        var platform = new Watchkeeper(Sites.PLATFORM);
        platform.send("forecast", Payloads.forecast(Nanos.instant(Watchkeeper.START), 96, hour -> Payloads.sea(3, 9)));
        platform.send("forecast", "{\"points\": 17}").runFor(ofSeconds(5));

        assertThat(platform.notices)
                .singleElement()
                .satisfies(notice -> assertThat(notice.cause().reason()).contains("was refused"));
    }

    @Test
    void aSecondGatewayWithAWrongClockAnnouncesTheAcknowledgedAlarmAgain() {
        jacket.silence("sleeve-p");
        sendDated("sleeve-p", ofHours(1), 10);
        jacket.alarm("system/clock", "acknowledge", "{}");
        sendDated("sleeve-p", ofHours(1), 100);
        assertThat(raised()).containsExactly("system/clock");

        jacket.silence("lower-leg-p");
        sendDated("lower-leg-p", ofHours(1), 2);

        assertThat(latest("system/clock").state()).isEqualTo(AlarmState.UNACKNOWLEDGED);
        assertThat(latest("system/clock").cause().reason()).contains("lower-leg-p");
        assertThat(latest("system/clock").announcement()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"acknowledge | {}", "shelve | {\"for\": \"8h\"}"})
    void aSecondProviderAnnouncesOnceHoweverItFlaps(String answer, String arguments) {
        report(ServerFault.FORECAST, "office fails", "office")
                .alarm("system/forecast", answer, arguments)
                .restart();
        report(ServerFault.FORECAST, "office fails differently", "office").runFor(ofMinutes(1));
        assertThat(latest("system/forecast").announcement()).isEqualTo(1);

        for (int flap = 0; flap < 5; flap++) {
            report(ServerFault.FORECAST, "both fail", "office", "web").runFor(ofSeconds(5));
            report(ServerFault.FORECAST, "office fails", "office").runFor(ofSeconds(5));
        }
        assertThat(latest("system/forecast").state()).isEqualTo(AlarmState.UNACKNOWLEDGED);
        assertThat(latest("system/forecast").announcement()).isEqualTo(2);

        jacket.alarm("system/forecast", answer, arguments).runFor(ofMinutes(1));
        report(ServerFault.FORECAST, "both fail", "office", "web");
        assertThat(latest("system/forecast").announcement()).isEqualTo(3);
    }

    @Test
    void linksThatFailTogetherAreAnnouncedOnce() {
        report(ServerFault.BROKER, "gone", "in");
        report(ServerFault.BROKER, "gone", "in", "out").runFor(ofSeconds(5));

        assertThat(raised()).containsExactly("system/broker");
    }

    @ParameterizedTest
    @CsvSource({"sparkplug, true", "out, true", "in, false"})
    void aFlappingLinkExcusesOnlyItsOwnInputs(String link, boolean alarmed) {
        jacket.silence("sleeve-p");
        for (int flap = 0; flap < 20; flap++) {
            report(ServerFault.BROKER, "gone", link).runFor(ofSeconds(2));
            report(ServerFault.BROKER, null).runFor(ofSeconds(4));
        }

        assertThat(raised().contains("system/input/sleeve-p")).isEqualTo(alarmed);
    }

    @Test
    void aSlowClockIsNamedUntilItIsSet() {
        var rig = new Watchkeeper(Sites.GAUGE);
        for (int second = 0; second < 20; second++) {
            rig.send("bow-axial", "{\"t\": \"" + rig.time(ofMinutes(-5)) + "\", \"v\": 50}")
                    .runFor(ofSeconds(1));
        }
        assertThat(rig.notices).singleElement().satisfies(notice -> {
            assertThat(notice.id()).isEqualTo("system/clock");
            assertThat(notice.cause().reason()).contains("bow-axial", "clock is slow");
        });
        assertThat(rig.check("bow/axial_now").reason()).contains("keep arriving 5 min old");

        rig.sensor("bow-axial", seconds -> 50).runFor(ofMinutes(1));
        assertThat(rig.notices).last().extracting(AlarmEvent::transition).isEqualTo(Transition.RETURNED);
    }

    @Test
    void aSenderThatCatchesUpIsNotBlamedForItsClock() {
        jacket.silence("sleeve-p").runFor(ofMinutes(5));
        for (int behind = 290; behind > 0; behind -= 2) {
            sendDated("sleeve-p", ofSeconds(-behind), 1);
        }

        assertThat(raised()).containsExactly("system/input/sleeve-p");
    }

    private void sendDated(String input, Duration offset, int seconds) {
        for (int i = 0; i < seconds; i++) {
            jacket.send(input, "{\"t\": \"" + jacket.time(offset) + "\", \"v\": 0}")
                    .runFor(ofSeconds(1));
        }
    }

    private AlarmEvent latest(String id) {
        return jacket.kernel().latestAlarmEvents().stream()
                .filter(event -> event.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private Watchkeeper report(ServerFault fault, String detail, String... culprits) {
        jacket.kernel().accept(jacket.kernel().now(), new Event.FaultReport(fault, detail, List.of(culprits)));
        return jacket;
    }

    private List<String> raised() {
        return jacket.notices.stream()
                .filter(notice -> notice.transition() == Transition.RAISED)
                .map(AlarmEvent::id)
                .toList();
    }
}
