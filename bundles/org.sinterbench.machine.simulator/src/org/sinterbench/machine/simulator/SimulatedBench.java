package org.sinterbench.machine.simulator;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.sinterbench.core.parameter.Values;
import org.sinterbench.job.MachineProfile;
import org.sinterbench.job.plan.Timing;
import org.sinterbench.machine.backend.Controller;
import org.sinterbench.machine.backend.ControllerListener;
import org.sinterbench.machine.backend.ControllerStatus;
import org.sinterbench.machine.backend.GcodeLine;
import org.sinterbench.machine.backend.MachineBackend;
import org.sinterbench.machine.backend.MachineFault;
import org.sinterbench.machine.backend.Position;
import org.sinterbench.machine.backend.Travel;

/** A laser, a scanner and motors that work off a queue of moves in the time that the profile's timing gives. */
final class SimulatedBench implements Controller {
    private static final int QUEUE_MOVES = 512;
    private static final int MAX_QUEUE_MOVES = 250_000;
    private static final double NANOS = 1e9;

    /** With a finite speed-up, the queue holds about this many real seconds, so that progress follows the beam. */
    private static final double QUEUE_SECONDS = 0.1;

    /** A straight move and the delay that goes with it. */
    private record Move(Position target, double seconds, boolean burns) {}

    private final ControllerListener listener;

    private final double speedUp;
    private final double faultAfter;
    private final Deque<Move> queue = new ArrayDeque<>();
    private Timing timing;
    private Travel planned = new Travel(Position.ORIGIN);
    private Position origin = Position.ORIGIN;
    private Fault plannedFault;
    private Fault fault = Fault.NONE;
    private double intoMove;
    private double queuedSeconds;
    private double workedSeconds;
    private long clock;
    private boolean inStroke;
    private boolean paused;
    private boolean positionKept = true;

    SimulatedBench(Values settings, ControllerListener listener) {
        this.listener = listener;
        useProfile(settings);
        speedUp = settings.get(MachineBackend.SPEED_UP);
        plannedFault = settings.get(SimulatorBackend.FAULT);
        faultAfter = settings.get(SimulatorBackend.FAULT_AFTER);
        listener.received("Simulator ready");
    }

    @Override
    public void useProfile(Values settings) {
        timing = Timing.of(new MachineProfile(settings));
    }

    @Override
    public void prepare(boolean withLaser) {
        listener.sent(withLaser ? "(laser enabled for marks)" : "(laser disabled)");
    }

    @Override
    public void jump(double x, double y) {
        enqueue(moveBeam(x, y) / timing.jumpSpeed() + timing.jumpDelay(), false);
        inStroke = false;
    }

    @Override
    public void mark(double x, double y, double power, double speed) {
        enqueue(moveBeam(x, y) / speed + (inStroke ? timing.cornerDelay() : timing.markDelay()), power > 0);
        inStroke = true;
    }

    private double moveBeam(double x, double y) {
        double dx = x - planned.position().get('X');
        double dy = y - planned.position().get('Y');
        planned.place('X', x);
        planned.place('Y', y);
        return Math.sqrt(dx * dx + dy * dy);
    }

    private void enqueue(double seconds, boolean burns) {
        if (queue.isEmpty()) {
            clock = System.nanoTime();
        }
        queue.add(new Move(planned.position(), seconds, burns));
        queuedSeconds += seconds;
    }

    @Override
    public void check(GcodeLine line) {
        // Every axis exists here, and what moves none does nothing.
    }

    @Override
    public void send(GcodeLine line) {
        listener.sent(line.text());
        enqueue(planned.follow(line), false);
    }

    @Override
    public void settle() {
        inStroke = false;
    }

    @Override
    public boolean hasRoom() {
        return speedUp == 0
                ? queue.size() < QUEUE_MOVES
                : queue.size() < 2
                        || queuedSeconds - intoMove < QUEUE_SECONDS * speedUp && queue.size() < MAX_QUEUE_MOVES;
    }

    @Override
    public boolean isSettled() {
        return queue.isEmpty() && fault == Fault.NONE;
    }

    @Override
    public void poll() {
        if (fault != Fault.NONE) {
            listener.received(fault.message());
            throw new MachineFault(fault.message());
        }
        long longest = TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS);
        if (paused || queue.isEmpty()) {
            LockSupport.parkNanos(longest);
        } else if (speedUp == 0) {
            work(Double.POSITIVE_INFINITY);
        } else {
            LockSupport.parkNanos(Math.min(longest, (long) ((queuedSeconds - intoMove) / speedUp * NANOS)));
            long now = System.nanoTime();
            work((now - clock) / NANOS * speedUp);
            clock = now;
        }
    }

    private void work(double seconds) {
        double untilFault = plannedFault == Fault.NONE ? Double.POSITIVE_INFINITY : faultAfter - workedSeconds;
        double left = Math.min(seconds, untilFault);
        while (!queue.isEmpty() && queue.peek().seconds() - intoMove <= left) {
            double rest = queue.peek().seconds() - intoMove;
            left -= rest;
            workedSeconds += rest;
            arrive(queue.peek().target());
            queuedSeconds -= queue.remove().seconds();
        }
        if (queue.isEmpty()) {
            queuedSeconds = 0;
            return;
        }
        intoMove += left;
        workedSeconds += left;
        if (untilFault <= seconds) {
            suffer(plannedFault);
            plannedFault = Fault.NONE;
        }
    }

    private void arrive(Position reached) {
        if (queue.peek().burns()) {
            listener.marked(origin.get('X'), origin.get('Y'), reached.get('X'), reached.get('Y'));
        }
        origin = reached;
        intoMove = 0;
    }

    private Position position() {
        if (intoMove == 0) {
            return origin;
        }
        Move move = queue.peek();
        double share = intoMove / move.seconds();
        Position now = origin;
        for (char axis : Position.AXES.toCharArray()) {
            now = now.with(axis, origin.get(axis) + share * (move.target().get(axis) - origin.get(axis)));
        }
        return now;
    }

    @Override
    public void pause() {
        listener.sent("(laser off, hold)");
        paused = true;
    }

    @Override
    public void resume() {
        listener.sent("(go on)");
        paused = false;
        clock = System.nanoTime();
    }

    @Override
    public boolean stop(BooleanSupplier giveUp) {
        halt();
        if (fault == Fault.LINK) {
            return false;
        }
        listener.sent("(laser off, stop)");
        fault = Fault.NONE;
        return true;
    }

    private void halt() {
        if (intoMove > 0) {
            arrive(position());
        }
        queue.clear();
        queuedSeconds = 0;
        planned = new Travel(origin);
        paused = false;
    }

    @Override
    public boolean emergencyStop() {
        return stop(() -> true);
    }

    @Override
    public ControllerStatus status() {
        return new ControllerStatus(
                paused ? "Hold" : queue.isEmpty() ? "Idle" : "Run", position(), false, positionKept);
    }

    @Override
    public List<String> faults() {
        return Arrays.stream(Fault.values())
                .filter(kind -> kind != Fault.NONE)
                .map(Fault::label)
                .toList();
    }

    @Override
    public void inject(String label) {
        suffer(Arrays.stream(Fault.values())
                .filter(kind -> kind.label().equals(label))
                .findFirst()
                .orElseThrow());
    }

    private void suffer(Fault kind) {
        fault = kind;
        paused = true;
        positionKept &= kind != Fault.RESET && kind != Fault.ALARM;
        if (kind == Fault.RESET) {
            halt();
            origin = Position.ORIGIN;
            planned = new Travel(origin);
        }
    }

    @Override
    public void close() {
        halt();
    }

    boolean isLaserOn() {
        return !paused && !queue.isEmpty() && queue.peek().burns();
    }

    /** The bench's own time spent on moves. */
    double workedSeconds() {
        return workedSeconds;
    }
}
