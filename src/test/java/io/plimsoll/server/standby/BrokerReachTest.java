package io.plimsoll.server.standby;

import static io.plimsoll.kernel.units.Nanos.SECOND;
import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.server.raft.MemberDetails;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokerReachTest {
    /** Each letter is a second in which both servers reach the broker, only the speaker does, only the follower does, or none does. */
    @ParameterizedTest
    @CsvSource({
        "bbffff,                           true,  false",
        "bbnnnnnnnnnnnnffb,                false, false",
        "bbffbffbff,                       false, false",
        "ffffffffff,                       false, false",
        "ffffffffffffffffffffffffffffffff, true,  false",
        "bbsssss,                          false, false",
        "bbsssssssssss,                    false, true",
        "bbnnnnnnnnnnnn,                   false, false"
    })
    void aServerIsCutOffOnlyIfTheOtherHasReachedTheBrokerForAWhile(String seconds, boolean speaker, boolean standby) {
        var reach = new BrokerReach(0);
        long now = 0;
        for (int i = 0; i < seconds.length(); i++) {
            char links = seconds.charAt(i);
            now += SECOND;
            var details = new MemberDetails(
                    "1", MemberDetails.Readiness.READY, 0, false, links == 'b' || links == 'f', 0, "", "");
            reach.note(links == 'b' || links == 's', true, details, now);
        }

        assertThat(reach.speakerCutOff(now)).isEqualTo(speaker);
        assertThat(reach.standbyCutOff(now)).isEqualTo(standby);
    }
}
