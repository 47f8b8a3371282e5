package io.plimsoll.kernel;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The routine work of each whole second, in which every operation is assessed and every alarm is updated. The work is done
 * in small steps, so that events can be taken between them.
 *
 * <p>Before an event changes an input or an operation, the steps that read it are done out of turn. Every step therefore sees
 * the state of the whole second, and its result does not depend on when it is done. A checkpoint is collected in the same way.
 */
final class Round {
    /** One step, which is done once in each round. */
    private abstract class Step {
        private long doneIn;

        final void doIfDue() {
            if (doneIn != number) {
                doneIn = number;
                work();
            }
        }

        abstract void work();
    }

    /** Chooses the sources of a group's redundant inputs. */
    private final class Review extends Step {
        final List<InputTracker> group = new ArrayList<>();

        @Override
        void work() {
            group.forEach(input -> input.reviewSources(second));
        }
    }

    /** Assesses an operation, after the reviews of its inputs. */
    private final class Assess extends Step {
        final OperationRunner operation;
        final Set<Review> reviews = new LinkedHashSet<>();

        Assess(OperationRunner operation) {
            this.operation = operation;
        }

        @Override
        void work() {
            reviews.forEach(Review::doIfDue);
            operation.assessInRound(second);
            systemAlarms.update(operation, second);
            if (checkpoint != null) {
                checkpoint.add(operation);
            }
        }
    }

    /** Updates the alarms of a group of inputs, after their readers have been assessed. */
    private final class Close extends Step {
        final Review review = new Review();
        final Set<Assess> readers = new LinkedHashSet<>();

        /** Where each input of the group stands among all the inputs. */
        final List<Integer> places = new ArrayList<>();

        @Override
        void work() {
            review.doIfDue();
            readers.forEach(Assess::doIfDue);
            for (int i = 0; i < review.group.size(); i++) {
                InputTracker input = review.group.get(i);
                systemAlarms.update(input, second);
                statuses[places.get(i)] = Verdict.InputStatus.of(input.input(), second);
                if (checkpoint != null) {
                    checkpoint.add(input);
                }
            }
        }
    }

    private final SystemAlarms systemAlarms;
    private final Map<OperationRunner, Assess> byOperation = new LinkedHashMap<>();
    private final Map<InputTracker, Close> byInput = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final Verdict.InputStatus[] statuses;
    private long number;
    private long second;
    private int next;
    private @Nullable CheckpointBuilder checkpoint;
    private Consumer<Checkpoint> recipient = unwanted -> {};

    Round(Collection<InputTracker> inputs, Collection<OperationRunner> operations, SystemAlarms systemAlarms) {
        this.systemAlarms = systemAlarms;
        operations.forEach(operation -> byOperation.put(operation, new Assess(operation)));
        groupByRedundancy(inputs);
        Set<Step> inOrder = new LinkedHashSet<>(byOperation.values());
        statuses = new Verdict.InputStatus[inputs.size()];
        int place = 0;
        for (InputTracker input : inputs) {
            Close close = Objects.requireNonNull(byInput.get(input));
            close.review.group.add(input);
            close.places.add(place++);
            for (OperationRunner reader : input.readers()) {
                Assess assess = Objects.requireNonNull(byOperation.get(reader));
                assess.reviews.add(close.review);
                close.readers.add(assess);
            }
            inOrder.add(close);
        }
        steps.addAll(inOrder);
        next = steps.size() + 1;
    }

    /** Whether some of the present round is still to be done. */
    boolean open() {
        return next <= steps.size();
    }

    /** The status of every input, as the last round found it. A round must have ended. */
    List<Verdict.InputStatus> statuses() {
        return List.of(statuses);
    }

    /** Finishes the last round, and begins that of a time. */
    void begin(long time) {
        finish();
        number++;
        second = time;
        next = 0;
        systemAlarms.beginRound(time);
    }

    /** Collects a checkpoint in the round that has just begun. The recipient gets it when the round ends. */
    void collect(CheckpointBuilder empty, Consumer<Checkpoint> whenDone) {
        checkpoint = empty;
        recipient = whenDone;
    }

    /** Does the next step of an open round. */
    void step() {
        if (next < steps.size()) {
            steps.get(next++).doIfDue();
            return;
        }
        next++;
        systemAlarms.endRound(second);
        CheckpointBuilder collected = checkpoint;
        checkpoint = null;
        if (collected != null) {
            recipient.accept(collected.build(second));
        }
    }

    void finish() {
        while (open()) {
            step();
        }
    }

    /** Does the steps that must come before an input changes. */
    void settle(InputTracker input) {
        if (open()) {
            Objects.requireNonNull(byInput.get(input)).doIfDue();
        }
    }

    /** Does the steps that must come before an operation changes. */
    void settle(OperationRunner operation) {
        if (open()) {
            Objects.requireNonNull(byOperation.get(operation)).doIfDue();
        }
    }

    /** Gives one step to each redundant input together with its sources, and to any other redundant inputs that share them. */
    private void groupByRedundancy(Collection<InputTracker> inputs) {
        inputs.forEach(input -> byInput.put(input, new Close()));
        for (InputTracker input : inputs) {
            for (InputTracker source : input.sources()) {
                Close joined = Objects.requireNonNull(byInput.get(input));
                Close left = Objects.requireNonNull(byInput.get(source));
                byInput.replaceAll((each, close) -> close.equals(left) ? joined : close);
            }
        }
    }
}
