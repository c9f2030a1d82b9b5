package org.sinterbench.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void resultsArriveInOrderAndFewAreHeld(int threads) {
        AtomicInteger started = new AtomicInteger();
        List<Integer> squares = new ArrayList<>();
        new Workers(threads)
                .inOrder(
                        500,
                        i -> {
                            started.incrementAndGet();
                            return i * i;
                        },
                        (square, i) -> {
                            assertTrue(started.get() <= i + 4 * threads);
                            squares.add(square);
                        },
                        Progress.NONE);
        assertEquals(IntStream.range(0, 500).map(i -> i * i).boxed().toList(), squares);
    }

    @Test
    void theLowestFailureIsReported() {
        InputException error = assertThrows(InputException.class, () -> new Workers(4)
                .forEach(
                        100,
                        i -> {
                            if (i >= 10) {
                                throw new InputException("task " + i);
                            }
                        },
                        Progress.NONE));
        assertEquals("task 10", error.getMessage());
    }

    @Test
    void cancellingStopsTheWork() {
        AtomicInteger done = new AtomicInteger();
        assertThrows(CancellationException.class, () -> new Workers(2)
                .forEach(100_000, i -> done.incrementAndGet(), () -> done.get() > 20));
        assertTrue(done.get() < 100);
    }
}
