package org.sinterbench.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sinterbench.core.InputException;
import org.sinterbench.core.JobException;
import org.sinterbench.ui.testing.ErrorLog;
import org.sinterbench.ui.testing.Ui;
import org.sinterbench.ui.testing.Widgets;

class LatestTest {
    private final Shell owner = new Shell(Display.getCurrent());
    private final List<String> delivered = new ArrayList<>();
    private final Latest<String> latest =
            new Latest<>(owner, delivered::add, message -> delivered.add("error: " + message));
    private final List<String> started = new CopyOnWriteArrayList<>();

    @AfterEach
    void close() {
        owner.dispose();
    }

    @Test
    void staleWorkIsCancelledAndNeverQueued() {
        startEndlessWork();
        for (String name : List.of("second", "third", "newest")) {
            latest.request(progress -> {
                started.add(name);
                return name;
            });
        }
        Ui.settle();
        assertEquals(List.of("endless", "newest"), started);
        assertEquals(List.of("newest"), delivered);
        assertFalse(latest.isBusy());
    }

    @Test
    void followingDeliversTheRunningAndTheNewest() {
        List.of("first", "second", "newest").forEach(name -> latest.follow(progress -> name));
        Ui.settle();
        assertEquals(List.of("first", "newest"), delivered);
    }

    @Test
    void aUsersErrorIsDeliveredAndNotLogged() {
        latest.request(progress -> {
            throw new InputException("Too thin.");
        });
        Ui.settle();
        assertEquals(List.of("error: Too thin."), delivered);
        ErrorLog.assertEmpty();
    }

    @Test
    void disposingTheOwnerCancels() {
        startEndlessWork();
        owner.dispose();
        Ui.settle();
        assertEquals(List.of(), delivered);
    }

    @Test
    void aFailedTaskShowsItsMessage() {
        Ui.inDialog(
                () -> Tasks.<String>run(
                        "Slicing",
                        progress -> {
                            throw new JobException("The disk is full.");
                        },
                        delivered::add),
                dialog -> {
                    assertEquals("The disk is full.", Widgets.text(dialog));
                    Widgets.press(dialog, "OK");
                });
        assertEquals(List.of(), delivered);
    }

    private void startEndlessWork() {
        latest.request(progress -> {
            started.add("endless");
            while (!progress.isCancelled()) {
                LockSupport.parkNanos(1_000_000);
            }
            return "stale";
        });
        Ui.until("the work starts", () -> !started.isEmpty());
    }
}
