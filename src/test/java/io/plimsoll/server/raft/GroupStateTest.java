package io.plimsoll.server.raft;

import static org.assertj.core.api.Assertions.assertThat;

import io.plimsoll.kernel.units.Nanos;
import org.junit.jupiter.api.Test;

class GroupStateTest {
    private static final LogRecord.Claim FIRST = new LogRecord.Claim("a", "first", 1, 0, 0);
    private final GroupState spoken = GroupState.EMPTY.after(FIRST).after(batch(1, 1));

    @Test
    void aClaimFailsIfTheSpeakerHasWrittenSinceTheClaimantLooked() {
        var claim = new LogRecord.Claim("b", "second", 2, 1, 1);

        assertThat(spoken.after(claim).epoch()).isEqualTo(2);
        assertThat(spoken.after(batch(1, 2)).after(claim)).isNull();
    }

    @Test
    void onlyOneOfTwoClaimsOnAStateWins() {
        assertThat(spoken.after(new LogRecord.Claim("b", "one", 2, 1, 1))
                        .after(new LogRecord.Claim("a", "other", 2, 1, 1)))
                .isNull();
    }

    @Test
    void aSpeakerThatIsDeposedOrHasHandedOverCanWriteNothing() {
        assertThat(spoken.after(new LogRecord.Claim("b", "second", 2, 1, 1)).after(batch(1, 2)))
                .isNull();
        assertThat(spoken.after(new LogRecord.Release(1)).after(batch(1, 2))).isNull();
    }

    @Test
    void aRepeatChangesNothingAndAGapIsRefused() {
        assertThat(spoken.after(FIRST)).isEqualTo(spoken);
        assertThat(spoken.after(batch(1, 1))).isEqualTo(spoken);
        assertThat(spoken.after(batch(1, 3))).isNull();
    }

    @Test
    void aWordThatWasHeldUpDoesNotShowThatItsNodeIsThere() {
        var word = new LogRecord.Presence("b", "run", spoken.time(), null);

        assertThat(word.isCurrentAt(spoken.after(new LogRecord.Batch(1, 2, Nanos.SECOND, 0, false, new byte[0]))))
                .isTrue();
        assertThat(word.isCurrentAt(spoken.after(new LogRecord.Batch(1, 2, 5 * Nanos.SECOND, 0, false, new byte[0]))))
                .isFalse();
    }

    private static LogRecord.Batch batch(long epoch, long serial) {
        return new LogRecord.Batch(epoch, serial, serial, 0, false, new byte[1]);
    }
}
