package io.plimsoll.server.raft;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.ratis.proto.RaftProtos;
import org.apache.ratis.server.protocol.TermIndex;
import org.apache.ratis.server.raftlog.RaftLog;
import org.apache.ratis.statemachine.TransactionContext;
import org.apache.ratis.thirdparty.com.google.protobuf.ByteString;
import org.junit.jupiter.api.Test;

class GroupMachineTest {
    private final List<String> heard = new ArrayList<>();
    private final Set<TermIndex> replaced = new HashSet<>();
    private final GroupMachine machine = new GroupMachine(
            new LogListener() {
                @Override
                public void accepted(LogRecord record, GroupState state) {
                    heard.add("epoch " + state.epoch());
                }

                @Override
                public void misled() {
                    heard.add("misled");
                }
            },
            replaced::contains);

    @Test
    void aNewLeadersRecordsFollowTheOldOnes() {
        apply(1, 0, new LogRecord.Claim("a", "first", 1, 0, 0));
        apply(2, 1, new LogRecord.Claim("b", "second", 2, 1, 0));

        assertThat(heard).containsExactly("epoch 1", "epoch 2");
        assertThat(machine.logFailed()).isFalse();
    }

    @Test
    void nothingIsBuiltOnARecordThatTheLogHasSinceReplaced() throws IOException {
        apply(1, 0, new LogRecord.Claim("a", "first", 1, 0, 0));
        replaced.add(TermIndex.valueOf(1, 0));
        apply(2, 1, new LogRecord.Claim("b", "second", 2, 1, 0));

        assertThat(heard).containsExactly("epoch 1", "misled");
        assertThat(machine.logFailed()).isTrue();
        assertThat(machine.takeSnapshot()).isEqualTo(RaftLog.INVALID_LOG_INDEX);
    }

    private void apply(long term, long index, LogRecord record) {
        var entry = RaftProtos.LogEntryProto.newBuilder()
                .setTerm(term)
                .setIndex(index)
                .setStateMachineLogEntry(RaftProtos.StateMachineLogEntryProto.newBuilder()
                        .setLogData(ByteString.copyFrom(LogCodec.encode(record))));
        var unused = machine.applyTransaction(TransactionContext.newBuilder()
                .setStateMachine(machine)
                .setServerRole(RaftProtos.RaftPeerRole.FOLLOWER)
                .setLogEntry(entry.build())
                .build());
    }
}
