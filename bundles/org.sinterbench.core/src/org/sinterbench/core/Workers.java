package org.sinterbench.core;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/** Runs numbered tasks on several threads, with results that do not depend on how many. */
public record Workers(int threads) {
    private static final int TASKS_AHEAD_PER_THREAD = 4;

    public Workers {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1: " + threads);
        }
    }

    /** One thread for each core. */
    public static Workers allCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /**
     * Computes tasks 0 to {@code count - 1} concurrently and hands their results to {@code sink} in order, on the
     * calling thread. Only a few results per thread exist at once. The failure of the lowest task is rethrown.
     *
     * @throws CancellationException once {@code progress} is cancelled
     */
    public <T> void inOrder(int count, IntFunction<T> task, ObjIntConsumer<T> sink, Progress progress) {
        if (threads == 1 || count < 2) {
            for (int i = 0; i < count; i++) {
                progress.checkCancelled();
                sink.accept(task.apply(i), i);
            }
            return;
        }
        ExecutorService pool = Executors.newFixedThreadPool(Math.min(threads, count), Workers::daemon);
        try {
            Queue<Future<T>> pending = new ArrayDeque<>();
            int submitted = 0;
            for (int i = 0; i < count; i++) {
                progress.checkCancelled();
                while (submitted < count && pending.size() < threads * TASKS_AHEAD_PER_THREAD) {
                    int index = submitted++;
                    pending.add(pool.submit(() -> task.apply(index)));
                }
                sink.accept(await(pending.remove()), i);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** Runs tasks 0 to {@code count - 1} concurrently and waits for them all. Suits a few large tasks. */
    public void forEach(int count, IntConsumer task, Progress progress) {
        inOrder(
                count,
                index -> {
                    task.accept(index);
                    return index;
                },
                (result, index) -> {},
                progress);
    }

    private static <T> T await(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(e);
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "Sinterbench worker");
        thread.setDaemon(true);
        return thread;
    }
}
