package io.plimsoll.server.metrics;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** How long the kernel's thread takes over its work. The quantiles and the maximum of each are of about the last minute. */
public final class KernelTimes {
    private static final Duration WINDOW = Duration.ofMinutes(1);

    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Timer latency;
    private final Timer tick;
    private final Timer turn;
    private final Timer turnCpu;
    private final Timer lag;
    private final Timer selfTest;
    private long cpuAtLastTurn;

    KernelTimes(MeterRegistry registry) {
        latency = timer(
                registry,
                "plimsoll.recent.latency",
                "From a message's arrival to publishing the change of state that it caused");
        tick = timer(
                registry,
                "plimsoll.tick.duration",
                "The kernel's routine work in one second, without the pauses between its turns");
        turn = timer(
                registry,
                "plimsoll.kernel.turn",
                "One turn of the kernel's thread, during which nothing else can be taken");
        turnCpu = timer(
                registry,
                "plimsoll.kernel.turn.cpu",
                "The processor time of a turn, without garbage collections or waits for a core");
        lag = timer(
                registry,
                "plimsoll.event.loop.lag",
                "How long a task from another thread waits for the kernel's thread");
        selfTest = timer(
                registry, "plimsoll.self.test", "From publishing a sample of the self-test to receiving its verdict");
    }

    void latency(long nanos) {
        latency.record(nanos, TimeUnit.NANOSECONDS);
    }

    public void tick(long nanos) {
        tick.record(nanos, TimeUnit.NANOSECONDS);
    }

    /** Records a turn that has just ended. Only the kernel's thread may call this. */
    public void turn(long nanos) {
        turn.record(nanos, TimeUnit.NANOSECONDS);
        // This clock is slow to read, so the end of one turn stands for the start of the next.
        long cpu = THREADS.getCurrentThreadCpuTime();
        turnCpu.record(Math.min(nanos, Math.abs(cpu - cpuAtLastTurn)), TimeUnit.NANOSECONDS);
        cpuAtLastTurn = cpu;
    }

    public void lag(long nanos) {
        lag.record(nanos, TimeUnit.NANOSECONDS);
    }

    public void selfTest(long nanos) {
        selfTest.record(nanos, TimeUnit.NANOSECONDS);
    }

    private static Timer timer(MeterRegistry registry, String name, String description) {
        return Timer.builder(name)
                .description(description)
                .publishPercentiles(0.5, 0.99, 0.999)
                .distributionStatisticExpiry(WINDOW.dividedBy(3))
                .distributionStatisticBufferLength(4)
                .register(registry);
    }
}
