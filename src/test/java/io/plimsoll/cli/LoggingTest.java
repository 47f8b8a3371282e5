package io.plimsoll.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.slf4j.LoggerFactory;

class LoggingTest {

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aLogThatNobodyReadsHoldsNothingUpAndIsWrittenInTheEnd() {
        var reading = new CompletableFuture<Void>();
        var written = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int count) {
                reading.join();
                super.write(bytes, from, count);
            }
        };
        PrintStream usual = System.err;
        System.setErr(new PrintStream(written, true, UTF_8));
        try {
            Logging.inBackground(() -> {
                List.of("first", "last").forEach(LoggerFactory.getLogger(LoggingTest.class)::warn);
                reading.complete(null);
            });
        } finally {
            reading.complete(null);
            System.setErr(usual);
        }

        assertThat(written.toString(UTF_8)).containsSubsequence("first", "last");
    }
}
